import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const consentPolicy = {
  /** Write documents, and see who has signed. Anyone else sees only the documents that apply to them. */
  manage: (actor: Actor): boolean => actsAs(actor, 'Board'),
};
