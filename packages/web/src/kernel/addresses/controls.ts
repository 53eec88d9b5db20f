import { addressPurposes, type Issue } from '@guildhall/domain/kernel';
import { anyone } from '../access.ts';
import type { Field, Option } from '../forms/field.ts';
import { type PageContext, textOf, type Values } from '../pages/context.ts';
import { type PageRoute, page } from '../pages/route.ts';
import { view } from '../pages/view.ts';
import { placesSent } from './values.ts';

// A form gets all of an address from one field: `{ name: 'address', type: 'address', purpose: 'shipping' }`.

type AddressField = Pick<Field, 'name' | 'purpose'> & { readonly required?: boolean };

interface Part {
  readonly name: string;
  readonly type: 'text' | 'select';
  readonly label: string;
  readonly value: string;
  readonly required: boolean;
  readonly autocomplete: string | undefined;
  readonly error: string | undefined;
  readonly options: readonly Option[] | undefined;
}

/** The parts of an address, ready to draw. */
export interface AddressControls {
  readonly name: string;
  readonly lookup: string;
  readonly lines: readonly Part[];
  readonly country: Part;
  /** The region and the district, where there are any to choose from. */
  readonly subdivisions: readonly Part[];
}

const lookupUrl = '/address-regions';
const essential: readonly string[] = ['street', 'city', 'countryCode'];

export async function addressControls(
  context: PageContext,
  { name, purpose, required = false }: AddressField,
  sent: Values,
  issues: readonly Issue[] = [],
): Promise<AddressControls> {
  const { t, gazetteer } = context;
  const chosen = placesSent(name, sent);

  function part(key: string, autocomplete?: string): Part {
    const isEssential = essential.includes(key);
    const issue = issues.find(({ field }) => field === `${name}.${key}` || (field === name && isEssential));
    return {
      name: `${name}.${key}`,
      type: 'text',
      label: t(`address.field.${key}`),
      value: textOf(sent, `${name}.${key}`),
      required: required && isEssential,
      autocomplete,
      error: issue && t(issue.code, issue.params),
      options: undefined,
    };
  }

  async function select(key: keyof typeof chosen, parentCode: string | null, autocomplete?: string): Promise<Part> {
    const value = chosen[key];
    const offered = parentCode === '' ? [] : await gazetteer.choices(context, parentCode, purpose);
    // Without an option of its own, a place that is no longer offered would be dropped by any edit.
    const isMissing = value !== '' && !offered.some((option) => option.value === value);
    const label = isMissing ? (await gazetteer.names(context, [value])).get(value) : undefined;
    const options = label ? [{ value, label }, ...offered] : offered;
    return { ...part(key, autocomplete), type: 'select', value, options };
  }

  const subdivisions = [
    await select('regionCode', chosen.countryCode),
    await select('districtCode', chosen.regionCode),
  ];
  return {
    name,
    lookup: `${lookupUrl}?${new URLSearchParams({ field: name, purpose: purpose ?? '' })}`,
    lines: [part('street', 'street-address'), part('postalCode', 'postal-code'), part('city', 'address-level2')],
    country: await select('countryCode', null, 'country'),
    subdivisions: subdivisions.filter(({ options, error }) => options?.length || error),
  };
}

/**
 * Without JavaScript the regions cannot follow the country. So a form whose country has changed comes back once, with
 * that country's regions. `<name>.listed` is the country whose regions the reader has seen.
 */
export async function unseenRegions(context: PageContext, { name, purpose }: AddressField): Promise<Issue[]> {
  const { countryCode, regionCode } = placesSent(name, context.body);
  if (countryCode === '' || regionCode !== '' || countryCode === textOf(context.body, `${name}.listed`)) return [];
  const regions = await context.gazetteer.choices(context, countryCode, purpose);
  return regions.length === 0 ? [] : [{ field: `${name}.regionCode`, code: 'address.chooseRegion' }];
}

const subdivisionsView = view<AddressControls>('kernel/address-subdivisions');

/** What htmx asks when the country or the region changes. The module that contributes the gazetteer lists it. */
export const regionLookup: PageRoute = page(lookupUrl, anyone, async (context) => {
  const { query } = context;
  const field = { name: textOf(query, 'field'), purpose: addressPurposes.find((each) => each === query.purpose) };
  return { fragment: subdivisionsView(await addressControls(context as PageContext, field, query)) };
});
