import type { Id } from '@guildhall/domain/kernel';
import type { Endings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

// Being reinstated must not revive a sign-in, token or link from before.
async function signOut({ credentials, links }: Dependencies, { personId }: { readonly personId: Id }): Promise<void> {
  for (const { id } of await credentials.ofPerson(personId)) await credentials.purge(id);
  await links.takeAll(['password', 'reset', 'signIn', 'address'], personId);
}

export const identityEndings: Endings<Dependencies> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Sign-ins and tokens carry no rights of their own, so they stay.' },
  restriction: { says: 'They stay signed in, so that they can sign.' },
  suspension: { says: 'Their sign-ins, tokens and links are revoked.', handle: signOut },
  deletion: { says: 'Their sign-ins, tokens and links are revoked.', handle: signOut },
  erasure: { says: 'Their account and unfinished sign-ups are removed.' },
};
