import type { Endings } from '../kernel/index.ts';

export const segmentsEndings: Endings<void> = {
  leftTeam: { says: 'Who is in a segment, and who may use it, is judged at each use.' },
  teamDeleted: { says: 'A segment that names the team is offered to nobody until it is restored.' },
  roleEnded: { says: 'Who is in a segment, and who may use it, is judged at each use.' },
  restriction: { says: 'Who is in a segment, and who may use it, is judged at each use.' },
  suspension: { says: 'Who is in a segment, and who may use it, is judged at each use.' },
  deletion: { says: 'Who is in a segment, and who may use it, is judged at each use.' },
  erasure: { says: 'Their details are blanked out of segments.' },
};
