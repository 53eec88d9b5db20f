import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const auditPolicy = {
  /** The whole log. Each domain decides for itself who sees the history of one of its records. */
  read: (actor: Actor): boolean => actsAs(actor, 'Board'),
};
