import { batchesPolicy } from '@guildhall/application/batches';
import type { Batch, BatchesService } from '@guildhall/application/contracts/batches';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { type Actor, InvalidInput } from '@guildhall/domain/kernel';
import { type Access, allow, type BulkAction, type EachRow, guard, orNotFound } from '../kernel/index.ts';

export interface Services {
  readonly batches: BatchesService;
  readonly people: PeopleService;
}

export interface Offers {
  bulkActions(): Promise<readonly BulkAction[]>;
}

/** Asked at the start, and again for each record. */
export function offeredAction(
  all: readonly BulkAction[],
  actor: Actor,
  { list, action }: Pick<Batch, 'list' | 'action'>,
): EachRow {
  const found = all.find((each) => each.list === list && each.name === action);
  if (!found || !('run' in found)) throw new InvalidInput([{ field: 'action', code: 'batch.noSuchAction' }]);
  allow(actor.admitted && found.offeredTo(actor));
  return found;
}

export const ownBatch = ({ batches }: Services): Access<Batch> =>
  guard(async (actor, { id }) => {
    const batch = await batches.get(id);
    orNotFound(batchesPolicy.see(actor, batch), 'batch', id);
    return batch;
  });

export async function startAs(
  { batches }: Services,
  offers: Offers,
  actor: Actor,
  input: Parameters<BatchesService['start']>[1],
): Promise<Batch> {
  const { ask } = offeredAction(await offers.bulkActions(), actor, input);
  if (ask && !input.value?.trim()) throw new InvalidInput([{ field: 'value', code: 'batch.needsValue' }]);
  return batches.start(actor.id, input);
}
