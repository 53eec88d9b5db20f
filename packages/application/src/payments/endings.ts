import type { Endings } from '../kernel/index.ts';

export const paymentsEndings: Endings<void> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Who keeps the accounts is judged on each request.' },
  restriction: { says: 'They can still read and pay their bills.' },
  suspension: { says: 'Their bills stand.' },
  deletion: { says: 'Their bills stand, and they get no reminders.' },
  erasure: { says: 'Numbers and amounts stay. Their details go from bills and from the lines of statements.' },
};
