import type { Checkout } from '@guildhall/domain/cards';
import type { Id } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import type { Bill, PaymentsService } from '../contracts/payments.ts';
import type { Kernel } from '../kernel/index.ts';
import type { CardsPorts } from './ports.ts';

export interface Dependencies extends Kernel, CardsPorts {
  readonly audit: AuditService;
  readonly payments: PaymentsService;
}

/** Every change to a bill's checkouts and refunds holds the bill, as booking does, and so they take turns. */
export async function holdBill({ payments }: Dependencies, billId: Id): Promise<Bill> {
  return (await payments.holdFor((await payments.get(billId)).originId)) as Bill;
}

/** Gives the checkout as it is once its bill is held. */
export async function afresh(dependencies: Dependencies, { id, billId }: Checkout): Promise<Checkout> {
  await holdBill(dependencies, billId);
  return dependencies.checkouts.get(id);
}
