import type { Endings } from '../kernel/index.ts';

export const claimsEndings: Endings<void> = {
  leftTeam: { says: 'Who endorses a claim is judged on each request.' },
  teamDeleted: { says: 'Claims in its categories need no endorsement.' },
  roleEnded: { says: 'Who approves and pays is judged on each request. What they decided stands.' },
  restriction: { says: 'Their claims go on. Claims that only they could endorse need no endorsement.' },
  suspension: { says: 'Their claims go on. Claims that only they could endorse need no endorsement.' },
  deletion: { says: 'Their claims go on, since they may be owed the money.' },
  erasure: { says: 'Unpaid claims are withdrawn. Receipts, bank details and what they wrote go. Amounts stay.' },
};
