import type { Id } from '@guildhall/domain/kernel';
import type { Endings } from '../kernel/index.ts';

interface Context {
  noteAbsence(personId: Id): Promise<void>;
}

export const campsEndings: Endings<Context> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Leading a camp needs no role. Who oversees camps is judged on each request.' },
  restriction: {
    says: 'They stay a lead. Organisers are told of a camp that has no other who can act.',
    handle: ({ noteAbsence }, { personId }) => noteAbsence(personId),
  },
  suspension: {
    says: 'They stay a lead. Organisers are told of a camp that has no other who can act.',
    handle: ({ noteAbsence }, { personId }) => noteAbsence(personId),
  },
  deletion: {
    says: 'They stay a lead. Organisers are told of a camp that has no other who can act.',
    handle: ({ noteAbsence }, { personId }) => noteAbsence(personId),
  },
  erasure: {
    says: 'They are taken off camps that have another lead, what they wrote to camps goes, and their details are blanked out.',
  },
};
