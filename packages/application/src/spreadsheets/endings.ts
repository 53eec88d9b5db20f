import type { Id } from '@guildhall/domain/kernel';
import type { Endings } from '../kernel/index.ts';

export const spreadsheetsEndings: Endings<(personId: Id) => Promise<void>> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: {
    says: 'Who may open or start an upload is judged on each request. An import that has started finishes.',
  },
  restriction: {
    says: 'Who may open or start an upload is judged on each request. An import that has started finishes.',
  },
  suspension: {
    says: 'Their unfinished imports are dropped, with the files.',
    handle: (dropFilesOf, { personId }) => dropFilesOf(personId),
  },
  deletion: {
    says: 'Their unfinished imports are dropped, with the files.',
    handle: (dropFilesOf, { personId }) => dropFilesOf(personId),
  },
  erasure: { says: 'Every file that is waiting is dropped, since any may name them. File names are blanked out.' },
};
