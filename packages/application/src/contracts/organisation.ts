import { z } from 'zod';
import { type ActorId, field, isTimeZone } from '../kernel/index.ts';

export const currencies: readonly string[] = Intl.supportedValuesOf('currency');

export const organisationSettings = z.strictObject({
  name: field.line(100).min(1),
  timeZone: field.line(64).min(1).refine(isTimeZone, 'organisation.unknownTimeZone').describe('Such as Europe/Madrid.'),
  currency: z
    .string()
    .refine((code) => currencies.includes(code), 'organisation.unknownCurrency')
    .describe('An ISO 4217 code, such as EUR.'),
  signUpOpen: z.boolean(),
});

export const organisationChanges = field.changesTo(organisationSettings);

export const organisation = z.object({ ...organisationSettings.shape, version: z.int() });
export type Organisation = z.output<typeof organisation>;

export interface OrganisationService {
  /** Gives defaults until the settings are first saved. */
  get(): Promise<Organisation>;
  update(actorId: ActorId, changes: z.input<typeof organisationChanges>): Promise<Organisation>;
}
