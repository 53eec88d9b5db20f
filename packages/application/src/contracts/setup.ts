import { z } from 'zod';
import { type ActorId, type Device, field, languages } from '../kernel/index.ts';

export const purposes = ['club', 'event', 'everything'] as const;
export type Purpose = (typeof purposes)[number];

/** The shape only. The domain that owns each value checks it, and its complaint names the field here. */
export const setupInput = z.strictObject({
  organisationName: field.line(100).min(1),
  timeZone: field.line(64).min(1),
  currency: field.line(3).min(1),
  name: field.line(200).min(1),
  email: field.email,
  newPassword: z.string().min(1),
  language: z.enum(languages).default('en'),
  purpose: z.enum(purposes).default('everything').describe('Switches on only the features that suit it.'),
  sampleData: z.boolean().default(false),
});

export const administrator = z.strictObject({ name: field.line(200).min(1), email: field.email });

export const sampleOptions = z.strictObject({
  scale: z.int().min(1).max(10_000).default(1).describe('Each step is 50 people and 1,000 tasks.'),
});

export const sampleRemoval = z.object({
  kept: z.int().describe("How many sample records stay, because people's own records need them."),
});

export interface SetupService {
  /** The secret of a fresh set-up link, unless the site has an Admin already. */
  begin(): Promise<string | undefined>;
  /** Uses the link up, saves the settings, makes the first Admin and signs them in. */
  complete(
    secret: string,
    input: z.input<typeof setupInput>,
    device: Device,
  ): Promise<{ readonly secret: string; readonly expiresAt: string | null }>;
  /** Finds or adds the person, makes them a lasting Admin, and gives the secret of a link to set their password. */
  appointAdministrator(input: z.input<typeof administrator>): Promise<string>;
  /** Adds made-up people, teams and tasks, once. The same scale always gives the same data. */
  addSampleData(actorId: ActorId, options?: z.input<typeof sampleOptions>): Promise<void>;
  hasSampleData(): Promise<boolean>;
  /**
   * Deletes the sample records for good, and nothing that people added. Call it outside any unit of work: it makes
   * writers wait until it is done.
   */
  removeSampleData(actorId: ActorId): Promise<z.output<typeof sampleRemoval>>;
}
