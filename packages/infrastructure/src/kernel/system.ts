import type { Clock } from '@guildhall/application/kernel';
import type { Id } from '@guildhall/domain/kernel';
import { v7 } from 'uuid';

export const systemClock: Clock = { now: () => new Date().toISOString() };

export const newId = (): Id => v7();
