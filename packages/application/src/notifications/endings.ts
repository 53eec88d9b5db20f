import type { Endings } from '../kernel/index.ts';

export const notificationsEndings: Endings<void> = {
  leftTeam: { says: 'What they were told stays in their inbox. Where it leads is judged when they open it.' },
  teamDeleted: { says: 'What they were told stays in their inbox. Where it leads is judged when they open it.' },
  roleEnded: { says: 'What they were told stays in their inbox. Where it leads is judged when they open it.' },
  restriction: { says: 'Judged at use: requests pass them over, and go to whoever is next. They get their own news.' },
  suspension: { says: 'Judged at use: they are told nothing.' },
  deletion: { says: 'Judged at use: they are told nothing.' },
  erasure: { says: "Their inbox and choices go, and their details are blanked out of others'." },
};
