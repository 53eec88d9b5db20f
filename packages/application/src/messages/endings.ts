import type { Endings } from '../kernel/index.ts';

const atSending = 'Judged at sending: a scheduled message that they may no longer send becomes a draft again.';
const silenced = 'They get no new messages, and those that they had scheduled become drafts when they are due.';

export const messagesEndings: Endings<undefined> = {
  leftTeam: { says: `What they were sent stays. ${atSending}` },
  teamDeleted: { says: 'A message that was scheduled for it becomes a draft when it is due.' },
  roleEnded: { says: atSending },
  restriction: { says: `They still get messages. ${atSending}` },
  suspension: { says: silenced },
  deletion: { says: silenced },
  erasure: { says: 'Their drafts and the record of what they got go, and their details are blanked out.' },
};
