import type { RolesPorts } from '@guildhall/application/roles';
import type { Adapters } from '../kernel/index.ts';
import { cachedAssignments } from './cache.ts';
import { announcedEndRepository, assignmentRepository, proposalRepository } from './repository.ts';

export function rolesPorts({ database, stores }: Adapters): RolesPorts {
  return {
    assignments: cachedAssignments(stores, assignmentRepository(database)),
    announcedEnds: announcedEndRepository(database),
    proposals: proposalRepository(database),
  };
}
