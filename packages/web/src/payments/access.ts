import type { AuditService } from '@guildhall/application/contracts/audit';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { Bill, PaymentsService } from '@guildhall/application/contracts/payments';
import { paymentsPolicy } from '@guildhall/application/payments';
import { type Access, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly organisation: OrganisationService;
  readonly payments: PaymentsService;
}

export interface PaymentsAccess
  extends Record<'see' | 'history' | 'manage', Access<Bill>>,
    Record<'readers' | 'finance', Access<void>> {}

export function paymentsAccess({ payments }: Services): PaymentsAccess {
  const see = ownGuard(async (actor, { id }) => {
    const bill = await payments.get(id);
    orNotFound(paymentsPolicy.see(actor, bill), 'bill', id);
    return bill;
  });
  return {
    see,
    history: see.and(paymentsPolicy.readAll),
    manage: see.and(paymentsPolicy.manage),
    readers: when(paymentsPolicy.readAll),
    finance: when(paymentsPolicy.manage),
  };
}
