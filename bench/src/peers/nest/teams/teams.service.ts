import { Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { type Page, PageQuery } from '../page.dto.ts';
import { Membership } from './membership.entity.ts';
import { Team } from './team.entity.ts';

export interface Member {
  readonly id: string;
  readonly name: string;
  readonly role: string;
  readonly joinedAt: Date;
}

@Injectable()
export class TeamsService {
  constructor(
    @InjectRepository(Team) private readonly teams: Repository<Team>,
    @InjectRepository(Membership) private readonly memberships: Repository<Membership>,
  ) {}

  async members(teamId: string, { limit, offset }: PageQuery): Promise<Page<Member>> {
    // `limit` is safe with a join to one row, and spares the extra query that `take` makes.
    const [found, total] = await this.memberships
      .createQueryBuilder('membership')
      .innerJoin('membership.person', 'person')
      .select(['membership.id', 'membership.role', 'membership.joinedAt', 'person.id', 'person.name'])
      .where({ teamId })
      .orderBy('person.name collate "en-x-icu"')
      .addOrderBy('person.id')
      .limit(limit)
      .offset(offset)
      .getManyAndCount();
    if (total === 0 && !(await this.teams.existsBy({ id: teamId }))) throw new NotFoundException();
    return { total, rows: found.map(({ person: { id, name }, role, joinedAt }) => ({ id, name, role, joinedAt })) };
  }
}
