import { peoplePolicy } from '@guildhall/application/people';
import { allow, type BulkAction, deletingAndRestoring } from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';

export function peopleBulkActions({ people }: Services, access: PeopleAccess): BulkAction[] {
  return deletingAndRestoring('people', {
    offeredTo: peoplePolicy.manage,
    access: access.moderate,
    restore: people.restore,
    remove(actorId, id) {
      // A filter that matches everyone matches the reader too.
      allow(id !== actorId, 'person.notYourself');
      return people.delete(actorId, id);
    },
  });
}
