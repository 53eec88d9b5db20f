import { z } from 'zod';
import type { ActorId } from '../kernel/index.ts';

export const feature = z.object({
  name: z.string(),
  on: z.boolean(),
  needs: z.array(z.string()).readonly().describe('The features that it cannot work without.'),
  withheld: z.boolean().describe('The program that runs the site keeps it off.'),
});
export type Feature = z.output<typeof feature>;

export const featureChanges = z.strictObject({ on: z.boolean() });

/** A feature that is off has no pages, operations, roles or jobs. Its data stays, and is exported, erased and backed up. */
export interface FeaturesService {
  /** All are on until an Admin says otherwise. */
  all(): Promise<readonly Feature[]>;
  /** Takes effect at once, on every instance. Refuses what would leave a feature on without one that it needs. */
  update(actorId: ActorId, name: string, changes: z.input<typeof featureChanges>): Promise<Feature>;
}
