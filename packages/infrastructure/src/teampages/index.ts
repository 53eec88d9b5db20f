import type { TeamPagesPorts } from '@guildhall/application/teampages';
import type { Adapters } from '../kernel/index.ts';
import { teamPageRepository } from './repository.ts';

export function teamPagesPorts({ database, stores }: Adapters): TeamPagesPorts {
  return {
    // Every page that a visitor opens asks whether any is public.
    pages: stores.cache(teamPageRepository(database), {
      indexes: { public: ({ isPublic }) => String(isPublic) },
      answers: { publicTeamIds: (store) => store.where('public', 'true').map(({ teamId }) => teamId) },
    }),
  };
}
