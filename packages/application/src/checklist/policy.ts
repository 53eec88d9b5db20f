import { type Actor, actsAs } from '@guildhall/domain/kernel';

export const checklistPolicy = { see: (actor: Actor): boolean => actsAs(actor, 'Admin') };
