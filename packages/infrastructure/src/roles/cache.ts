import type { AssignmentRepository } from '@guildhall/application/roles';
import type { Assignment } from '@guildhall/domain/roles';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/index.ts';

export function cachedAssignments(
  stores: Stores,
  repository: Stored<Assignment, AssignmentRepository>,
): AssignmentRepository {
  return stores.cache(repository, {
    indexes: { person: (assignment) => assignment.personId },
    answers: { ofPerson: (store, personId) => store.where('person', personId) },
  });
}
