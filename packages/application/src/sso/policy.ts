import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const ssoPolicy = { configure: (actor: Actor): boolean => actsAs(actor, 'Admin') };
