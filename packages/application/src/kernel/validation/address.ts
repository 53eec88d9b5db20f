import { z } from 'zod';
import { line } from './fields.ts';

const countryCode = line(2).min(1).toUpperCase().describe('ISO 3166-1, such as `ES`.');

/** An address of which any part may be unknown. Whether its places exist is for the places contract to say. */
export const partialAddress = z.strictObject({
  street: line(200).min(1).nullable().default(null),
  postalCode: line(20).min(1).nullable().default(null),
  city: line(100).min(1).nullable().default(null),
  countryCode: countryCode.nullable().default(null),
  regionCode: line(20).min(1).toUpperCase().nullable().default(null).describe('ISO 3166-2, such as `ES-AN`.'),
  districtCode: line(20).min(1).toUpperCase().nullable().default(null).describe('Such as `ES-AN-SE`.'),
});

/** An address that can be delivered to. */
export const address = partialAddress.extend({ street: line(200).min(1), city: line(100).min(1), countryCode });
