import type { Occurrence } from '../contracts/audit.ts';
import type { ActorId } from '../kernel/index.ts';
import type { Revision } from './references.ts';

export function occurrenceOf(actorId: ActorId, { before, after }: Revision): Occurrence {
  if (!before) return { actorId, action: 'client.created', subjectId: after.id };
  // The entry has a time of its own, so the stamp is not worth listing as a change.
  const unstamped = { ...after, changedAt: before.changedAt };
  return { actorId, action: 'client.updated', subjectId: after.id, before, after: unstamped };
}
