import type { Id } from '@guildhall/domain/kernel';
import type { Endings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { queuePerson, queueTeams } from './queueing.ts';

const forTeam = (dependencies: Dependencies, { teamId }: { readonly teamId: Id }) => queueTeams(dependencies, [teamId]);
const forPerson = (dependencies: Dependencies, { personId }: { readonly personId: Id }) =>
  queuePerson(dependencies, personId);

const gone =
  'They lose their groups and folders, where removing is on. Admins are warned while their account is active.';

export const workspaceEndings: Endings<Dependencies> = {
  leftTeam: { says: 'They lose its groups and folders, where removing is on.', handle: forTeam },
  teamDeleted: {
    says: 'Its groups and folders are emptied, where removing is on. Its links are kept for a restore.',
    handle: forTeam,
  },
  roleEnded: { says: "Someone who leaves the Board loses what is linked to the Board's team.", handle: forPerson },
  restriction: { says: 'They lose their groups and folders until they sign, where removing is on.', handle: forPerson },
  suspension: { says: gone, handle: forPerson },
  deletion: { says: gone, handle: forPerson },
  erasure: { says: 'Their addresses and the link to their account go. The account itself stays at Google.' },
};
