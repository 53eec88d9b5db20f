import type { Id } from '@guildhall/domain/kernel';
import type { TeamPage } from '@guildhall/domain/teampages';
import type { Repository } from '../kernel/index.ts';

export interface TeamPageRepository extends Pick<Repository<TeamPage>, 'get' | 'find' | 'insert' | 'update' | 'mask'> {
  publicTeamIds(): Promise<readonly Id[]>;
}

export interface TeamPagesPorts {
  readonly pages: TeamPageRepository;
}
