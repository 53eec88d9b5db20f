import type { Clock } from '@guildhall/application/kernel';
import type { Id } from '@guildhall/domain/kernel';
import { v7 } from 'uuid';
import { markedIfSampling } from './samples/marks.ts';

let latest = { time: 0, text: '' };

/** A request asks several times in one millisecond, and writing the time out costs more than the rest of asking. */
export const systemClock: Clock = {
  now() {
    const time = Date.now();
    if (time !== latest.time) latest = { time, text: new Date(time).toISOString() };
    return latest.text;
  },
};

export const newId = (): Id => markedIfSampling(v7());
