import type { Actor } from '@guildhall/domain/kernel';
import type { Condition } from '../kernel/index.ts';
import { identityPolicy } from './policy.ts';
import type { IdentityPorts } from './ports.ts';

/** Every way in opens an account, so whoever has no account has never signed in. */
export async function identityConditions({ accounts }: IdentityPorts, reader: Actor): Promise<Condition[]> {
  const { personIds } = accounts;
  if (!personIds || !identityPolicy.invite(reader)) return [];
  return [
    {
      name: 'signedIn',
      label: { key: 'identity.signedIn' },
      choices: ['never', 'ever'].map((value) => ({ value, label: { key: `identity.signedIn.${value}` } })),
      select: async (value) => (value === 'never' ? { except: await personIds() } : { only: await personIds() }),
    },
  ];
}
