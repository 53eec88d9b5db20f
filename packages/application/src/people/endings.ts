import type { Endings } from '../kernel/index.ts';

export const peopleEndings: Endings<void> = {
  leftTeam: { says: "Who reads a teammate's details is judged at each view." },
  teamDeleted: { says: "Who reads a teammate's details is judged at each view." },
  roleEnded: { says: 'Who reads details as staff is judged at each view.' },
  restriction: { says: 'They stay in the directory. Whether they are available is judged at each use.' },
  suspension: { says: 'They stay in the directory, marked as suspended, and can be given nothing.' },
  deletion: { says: 'They leave the directory, and their addresses are free for others.' },
  erasure: { says: "Their record is emptied, and their details are blanked out of others' profiles." },
};
