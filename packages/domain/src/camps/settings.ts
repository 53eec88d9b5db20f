import type { LocalDate, Versioned } from '../kernel/index.ts';
import { isListed, type Season } from './season.ts';

export interface CampSettings extends Versioned {
  readonly id: string;
  /** The one year that the directory shows. Null shows this year and later ones. */
  readonly publicYear: number | null;
  /** Null is this year and the next. */
  readonly openYears: readonly number[] | null;
  readonly nameLockOn: LocalDate | null;
}

export const defaultSettings: CampSettings = {
  id: 'camps',
  publicYear: null,
  openYears: null,
  nameLockOn: null,
  version: 0,
};

/** The lock is for names that go into print, so it holds only camps that are taking part. */
export function isNameLocked(nameLockOn: LocalDate | null, today: LocalDate, seasons: readonly Season[]): boolean {
  const thisYear = Number(today.slice(0, 4));
  return nameLockOn !== null && nameLockOn <= today && seasons.some((season) => isListed(season, thisYear));
}
