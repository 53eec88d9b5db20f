import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Person } from '../people/person.entity.ts';
import { Credential } from './credential.entity.ts';

@Injectable()
export class AuthService {
  constructor(@InjectRepository(Credential) private readonly credentials: Repository<Credential>) {}

  /** The token's owner and their present roles, in one query. `findOne` with relations would make two. */
  async ownerOf(secretHash: string): Promise<Person | undefined> {
    const credential = await this.credentials
      .createQueryBuilder('credential')
      .innerJoinAndSelect('credential.person', 'person', "person.status = 'active'")
      .leftJoinAndSelect(
        'person.roles',
        'held',
        'held.startsAt <= now() and (held.endsAt is null or held.endsAt > now())',
      )
      .where('credential.secretHash = :secretHash', { secretHash })
      .andWhere('(credential.expiresAt is null or credential.expiresAt > now())')
      .getOne();
    return credential?.person;
  }
}
