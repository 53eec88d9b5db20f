import { type AddressPurpose, patch, RuleViolation, type SoftDeletable, type Versioned } from '../kernel/index.ts';
import { parentOf } from './code.ts';

export interface PlaceFields {
  readonly name: string;
  /** By language, where the name differs. */
  readonly translations: Readonly<Partial<Record<string, string>>>;
  readonly alpha3: string | null;
  readonly numericCode: string | null;
  readonly displayOrder: number;
  readonly active: boolean;
  readonly billing: boolean;
  readonly shipping: boolean;
}

export interface Place extends PlaceFields, SoftDeletable, Versioned {
  readonly code: string;
  readonly parentCode: string | null;
}

export type PlaceDraft = Pick<Place, 'code' | 'name'> & Partial<PlaceFields>;

/** Leaves room to move a place ahead of all the others, or behind them. */
export const usualOrder = 100;

export function create({ code, name, ...fields }: PlaceDraft): Place {
  const usual: Place = {
    code,
    parentCode: parentOf(code),
    name,
    translations: {},
    alpha3: null,
    numericCode: null,
    displayOrder: usualOrder,
    active: true,
    billing: true,
    shipping: true,
    deletedAt: null,
    version: 1,
  };
  return change(usual, fields);
}

export function change(place: Place, changes: Partial<PlaceFields>): Place {
  const changed = patch(place, changes);
  const field = (['alpha3', 'numericCode'] as const).find((name) => changed[name] !== null);
  if (field && changed.parentCode !== null) throw new RuleViolation('place.onlyForCountries', { field });
  return changed;
}

export function nameIn(place: Pick<Place, 'name' | 'translations'>, language: string): string {
  return place.translations[language] ?? place.name;
}

/** Whether a new address may name the place. Those around it must be open too. */
export function isOpen(place: Place, purpose?: AddressPurpose): boolean {
  return place.deletedAt === null && place.active && (purpose === undefined || place[purpose]);
}
