import type { Endings } from '../kernel/index.ts';

const told = { says: 'Receivers of that kind of record are told, as of any change.' };

export const webhooksEndings: Endings<undefined> = {
  leftTeam: told,
  teamDeleted: told,
  roleEnded: { says: "A webhook is the site's, and outlasts the Admin who added it." },
  restriction: told,
  suspension: told,
  deletion: told,
  erasure: { says: 'Receivers are told. The log of what they were told before goes.' },
};
