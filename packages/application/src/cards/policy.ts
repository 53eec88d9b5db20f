import { type Actor, actsAs } from '@guildhall/domain/kernel';
import type { Bill } from '../contracts/payments.ts';

const manage = (actor: Actor): boolean => actsAs(actor, 'FinanceAdmin');

export const cardsPolicy = {
  manage,
  pay: (actor: Actor, { personId }: Bill): boolean => personId === actor.id,
};
