import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const operationsPolicy = { operate: (actor: Actor): boolean => actsAs(actor, 'Admin') };
