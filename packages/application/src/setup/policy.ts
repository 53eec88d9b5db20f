import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const setupPolicy = { manage: (actor: Actor): boolean => actsAs(actor, 'Admin') };
