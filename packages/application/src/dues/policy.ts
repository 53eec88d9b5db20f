import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';

const readAll = (actor: Actor): boolean => actsAs(actor, 'FinanceAdmin', 'Board');

export const duesPolicy = {
  readAll,
  manage: (actor: Actor): boolean => actsAs(actor, 'FinanceAdmin'),
  see: (actor: Actor, { personId }: { readonly personId: Id }): boolean => personId === actor.id || readAll(actor),
};
