import type { Endings } from '../kernel/index.ts';

export const ticketsEndings: Endings<void> = {
  leftTeam: { says: 'Tickets belong to no team.' },
  teamDeleted: { says: 'Tickets belong to no team.' },
  roleEnded: { says: 'Who reads and manages tickets is judged on each request.' },
  restriction: { says: 'The vendor owns the ticket, so they keep it.' },
  suspension: { says: 'The vendor owns the ticket, so they keep it.' },
  deletion: { says: 'Tickets that were matched by their address go back to the queue, until they are restored.' },
  erasure: {
    says: 'Their orders and tickets lose name and address, which no sync brings back. Their participation goes.',
  },
};
