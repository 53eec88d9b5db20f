import { consentPolicy } from '@guildhall/application/consent';
import type { GuardedConsent, SeenConsent } from '@guildhall/application/contracts/consent';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { type Access, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly consent: GuardedConsent;
  readonly people: PeopleService;
  readonly teams: GuardedTeams;
}

type Seen = Awaited<ReturnType<SeenConsent['get']>>;

export interface ConsentAccess extends Record<'see' | 'change', Access<Seen>> {
  readonly manage: Access<void>;
}

export function consentAccess({ consent }: Services): ConsentAccess {
  const see = ownGuard((actor, { id }) => consent.seenBy(actor).get(id));
  return { see, change: see.and(consentPolicy.manage), manage: when(consentPolicy.manage) };
}
