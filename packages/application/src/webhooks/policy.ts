import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const webhooksPolicy = { manage: (actor: Actor): boolean => actsAs(actor, 'Admin') };
