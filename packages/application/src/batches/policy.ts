import type { Actor } from '@guildhall/domain/kernel';
import type { Batch } from '../contracts/batches.ts';

export const batchesPolicy = { see: (actor: Actor, { creatorId }: Batch): boolean => creatorId === actor.id };
