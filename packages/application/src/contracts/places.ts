import { type AddressPurpose, addressPurposes, type Issue, type PartialAddress } from '@guildhall/domain/kernel';
import { codePattern } from '@guildhall/domain/places';
import { z } from 'zod';
import { type ActorId, field, languages, listQuery, type Page, type Scope } from '../kernel/index.ts';

export { nameIn } from '@guildhall/domain/places';

/** What the audit log calls the ISO 3166 data as a whole. */
export const standardId = 'iso-3166';

const spelled = (pattern: RegExp, message: string) =>
  z
    .string()
    .trim()
    .toUpperCase()
    .refine((code) => pattern.test(code), message);

export const placeCode = spelled(codePattern, 'place.badCode').describe(
  'One part for a country, two for a region, three for a district: `ES`, `ES-AN`, `ES-AN-SE`.',
);

export const placeName = field.line(100).min(1);

export const placeFields = z.strictObject({
  name: placeName,
  translations: z.partialRecord(z.enum(languages), placeName).describe('By language, where the name differs.'),
  alpha3: spelled(/^[A-Z]{3}$/, 'place.badAlpha3').nullable(),
  numericCode: spelled(/^\d{3}$/, 'place.badNumericCode').nullable(),
  displayOrder: z.int().min(0).max(9999).describe('Lower comes first, and equals go by name. Usually 100.'),
  active: z.boolean(),
  billing: z.boolean(),
  shipping: z.boolean(),
});

export const newPlace = placeFields.partial().required({ name: true }).extend({ code: placeCode });
export const placeChanges = field.changesTo(placeFields);

export const place = z.object({
  code: placeCode,
  parentCode: placeCode.nullable(),
  ...placeFields.shape,
  deletedAt: field.instant.nullable(),
  version: field.version,
});
export type Place = z.output<typeof place>;

const parentCode = placeCode.optional().describe('Gives the places directly in this one. Without it, the countries.');

/** `search` looks in the name in `language`; and in a country's numeric and three-letter codes, or another's code. */
export const placeQuery = listQuery(['displayOrder', 'name', 'code', 'numericCode', 'alpha3']).extend({
  parentCode,
  status: z.enum(['active', 'inactive', 'deleted']).optional().describe('By default, all that are not deleted.'),
});

export const choiceQuery = z.object({
  parentCode,
  purpose: z.enum(addressPurposes).optional(),
  language: z.enum(languages).default('en').describe('Over HTTP: `Accept-Language`.'),
});

export const placeChoice = z.object({ code: placeCode, name: z.string() });
export type PlaceChoice = z.output<typeof placeChoice>;

export interface PlacesService {
  get(code: string, scope?: Scope): Promise<Place>;
  getByIds(codes: readonly string[], scope?: Scope): Promise<readonly Place[]>;
  list(query?: z.input<typeof placeQuery>): Promise<Page<Place>>;
  /** The places that a new address may name, in display order and in one language. */
  choices(query?: z.input<typeof choiceQuery>): Promise<readonly PlaceChoice[]>;
  /** For each text, the code of the country that it names: by a code of two or three letters, or by any of its names. */
  findCountries(names: readonly string[]): Promise<(string | undefined)[]>;
  /** For each address, what is wrong with its places, if anything. Without a purpose, any active place will do. */
  checkAddresses(addresses: readonly PartialAddress[], purpose?: AddressPurpose): Promise<(Issue | undefined)[]>;
  /** Throws `InvalidInput` on a part of `field`, such as `address.regionCode`, unless the address suits the purpose. */
  expectAddress(address: PartialAddress, purpose: AddressPurpose, field: string): Promise<void>;
  create(actorId: ActorId, input: z.input<typeof newPlace>): Promise<Place>;
  update(actorId: ActorId, code: string, changes: z.input<typeof placeChanges>): Promise<Place>;
  /** Takes the place, and all in it, out of address forms. Addresses that name it already keep it. */
  delete(actorId: ActorId, code: string): Promise<Place>;
  restore(actorId: ActorId, code: string): Promise<Place>;
  /**
   * Adds the ISO 3166 places that are missing, and returns their number. It never changes a place that exists, even a
   * deleted one, and reads the data only once for each edition of it.
   */
  install(): Promise<number>;
}
