export const addressPurposes = ['billing', 'shipping'] as const;
export type AddressPurpose = (typeof addressPurposes)[number];

/** As much of an address as is known. Places go by their whole codes: `ES`, `ES-AN` and `ES-AN-SE`. */
export interface PartialAddress {
  readonly street: string | null;
  readonly postalCode: string | null;
  readonly city: string | null;
  readonly countryCode: string | null;
  readonly regionCode: string | null;
  readonly districtCode: string | null;
}

/** Enough to deliver to. It is a value: whoever needs one keeps a copy. */
export interface Address extends PartialAddress {
  readonly street: string;
  readonly city: string;
  readonly countryCode: string;
}

/** The parts of an address that name places, the widest first. */
export const addressLevels = ['countryCode', 'regionCode', 'districtCode'] as const;
