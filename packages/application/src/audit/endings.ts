import type { Endings } from '../kernel/index.ts';

export const auditEndings: Endings<void> = {
  leftTeam: { says: 'The log is history, so it stays. Who may read it is judged on each request.' },
  teamDeleted: { says: 'The log is history, so it stays. Who may read it is judged on each request.' },
  roleEnded: { says: 'The log is history, so it stays. Who may read it is judged on each request.' },
  restriction: { says: 'The log is history, so it stays. Who may read it is judged on each request.' },
  suspension: { says: 'The log is history, so it stays. Who may read it is judged on each request.' },
  deletion: { says: 'The log is history, so it stays. Who may read it is judged on each request.' },
  erasure: { says: 'Reasons and old values about them go, and their details are blanked out of the rest. Ids stay.' },
};
