import type { Clock } from '@guildhall/application/kernel';
import type { Id } from '@guildhall/domain/kernel';
import { v7 } from 'uuid';
import { markedIfSampling } from './samples/marks.ts';

export const systemClock: Clock = { now: () => new Date().toISOString() };

export const newId = (): Id => markedIfSampling(v7());
