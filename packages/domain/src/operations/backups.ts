import { type Instant, secondsAfter } from '../kernel/index.ts';

export interface Backup {
  readonly name: string;
  readonly madeAt: Instant;
  readonly bytes: number;
}

/** A finding that Admins have been told of, so that they are told once. */
export interface Alarm {
  readonly id: string;
  readonly since: Instant;
}

const hour: number = 60 * 60;

export const isDue = (last: Backup | undefined, now: Instant): boolean =>
  !last || secondsAfter(last.madeAt, 24 * hour) <= now;
export const isOverdue = ({ madeAt }: Backup, now: Instant): boolean => secondsAfter(madeAt, 26 * hour) <= now;

/** What must stay free. The database often shares the disk, and stops when that is full. */
export const reserveBytes: number = 500_000_000;

export const hasRoom = (freeBytes: number, last: Backup | undefined): boolean =>
  freeBytes >= reserveBytes + 2 * (last?.bytes ?? 0);
