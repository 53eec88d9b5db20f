import type { Endings } from '../kernel/index.ts';

export const factorsEndings: Endings<undefined> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Their factors stay, and are still asked for.' },
  restriction: { says: 'They sign in as before.' },
  suspension: { says: 'Judged at use: a passkey signs no suspended person in.' },
  deletion: { says: 'Their factors stay with their password, so that restoring them opens no weaker way in.' },
  erasure: { says: 'Their factors and recovery codes are removed.' },
};
