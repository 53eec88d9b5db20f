import type { Id } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, field } from '../kernel/index.ts';

export const personalData = z.object({
  exportedAt: field.instant,
  domains: z.record(z.string(), z.unknown()).describe('What each part of the site holds, by its name.'),
  mergedRecords: z
    .array(z.record(z.string(), z.unknown()))
    .optional()
    .describe('The same for each duplicate that was merged in, of the histories that stay with it.'),
});

export const erasureStatus = z.object({ dueAt: field.instant.nullable() });

export const coolingOffDays = 30;

/** Orchestrates every domain that holds personal data. It owns no table. */
export interface PrivacyService {
  exportFor(actorId: ActorId, personId: Id): Promise<z.output<typeof personalData>>;
  /** Nothing changes until the cooling-off period is over. The last Admin cannot ask. */
  requestErasure(actorId: ActorId, personId: Id): Promise<z.output<typeof erasureStatus>>;
  cancelErasure(actorId: ActorId, personId: Id): Promise<z.output<typeof erasureStatus>>;
  /** Anonymises everyone whose time has come, each in one unit of work. A job does this by itself. */
  eraseDue(): Promise<void>;
}
