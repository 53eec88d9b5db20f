import type { TeamPagesPorts } from '@guildhall/application/teampages';
import type { Adapters } from '../kernel/index.ts';
import { teamPageRepository } from './repository.ts';

export function teamPagesPorts({ database }: Adapters): TeamPagesPorts {
  return { pages: teamPageRepository(database) };
}
