import type { Endings } from '../kernel/index.ts';

export const mailEndings: Endings<void> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Mail that was written while they had the role still leaves.' },
  restriction: { says: 'They still get mail, which is how they learn what to sign.' },
  suspension: { says: 'Mail that was already written still leaves, unless it would carry a sign-in link.' },
  deletion: { says: 'Mail that was already written still leaves, unless it would carry a sign-in link.' },
  erasure: { says: "Mail to them is removed, and their details are blanked out of others'." },
};
