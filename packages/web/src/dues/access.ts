import type { AuditService } from '@guildhall/application/contracts/audit';
import type { DuesService, Plan, Subscription } from '@guildhall/application/contracts/dues';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { duesPolicy } from '@guildhall/application/dues';
import { type Access, allow, guard, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly dues: DuesService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
}

export interface DuesAccess
  extends Record<'see' | 'history' | 'manage', Access<Subscription>>,
    Record<'readers' | 'finance', Access<void>> {
  readonly plan: Access<Plan>;
}

export function duesAccess({ dues }: Services): DuesAccess {
  const see = ownGuard(async (actor, { id }) => {
    const subscription = await dues.get(id);
    orNotFound(duesPolicy.see(actor, subscription), 'subscription', id);
    return subscription;
  });
  const plan = guard(async (actor, { id }) => {
    allow(duesPolicy.manage(actor));
    return dues.getPlan(id);
  });
  return {
    see,
    plan,
    history: see.and(duesPolicy.readAll),
    manage: see.and(duesPolicy.manage),
    readers: when(duesPolicy.readAll),
    finance: when(duesPolicy.manage),
  };
}
