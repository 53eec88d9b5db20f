import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { Bill } from '../contracts/payments.ts';

const readAll = (actor: Actor): boolean => actsAs(actor, 'FinanceAdmin', 'Board');

export const paymentsPolicy = {
  readAll,
  manage: (actor: Actor): boolean => actsAs(actor, 'FinanceAdmin'),
  see: (actor: Actor, { personId, role }: Bill): boolean =>
    personId === actor.id || readAll(actor) || (role !== null && actsAs(actor, role)),
};
