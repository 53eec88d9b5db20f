import { type Id, InvalidInput, RuleViolation } from '@guildhall/domain/kernel';
import { type CodeBatch, type Fault, mayPass, VendorFault } from '@guildhall/domain/tickets';
import type * as contract from '../contracts/tickets.ts';
import { newCodeBatch } from '../contracts/tickets.ts';
import { hourOf, type JobType, parse } from '../kernel/index.ts';
import { getConnection, reach } from './connecting.ts';
import { type Dependencies, todayOf } from './dependencies.ts';
import { amountIn } from './events.ts';

export const codesJob: JobType<{ batchId: Id }> = { name: 'tickets-codes' };

const codesAtOnce = 50;

const shown = ({ id, campaignId, count, remaining, state, fault }: CodeBatch): contract.CodeBatch => ({
  id,
  campaignId,
  count,
  made: count - remaining.length,
  state,
  fault,
});

export function codeUseCases(
  dependencies: Dependencies,
): Pick<contract.TicketsService, 'orderCodes' | 'makeCodes' | 'codeBatchesOf'> {
  const { ticketEvents, connections, batches, randomCode, audit, campaigns, organisation, jobs, newId, unitOfWork } =
    dependencies;

  async function takesCodes(campaignId: Id): Promise<boolean> {
    const [campaign] = await campaigns.getByIds([campaignId]);
    return campaign !== undefined && campaign.state !== 'completed';
  }

  const hand = (id: Id, values: readonly string[]): Promise<CodeBatch> =>
    unitOfWork(async () => {
      const batch = await batches.lock(id);
      await campaigns.addCodes(null, batch.campaignId, { values: [...values] });
      const remaining = batch.remaining.filter((code) => !values.includes(code));
      return batches.update({ ...batch, remaining, fault: null, state: remaining.length > 0 ? 'waiting' : 'done' });
    });

  const note = (id: Id, fault: Fault): Promise<unknown> =>
    unitOfWork(async () => {
      const batch = await batches.lock(id);
      if (batch.state === 'waiting')
        await batches.update({ ...batch, fault, state: mayPass(fault) ? 'waiting' : 'failed' });
    });

  async function make(waiting: CodeBatch): Promise<void> {
    const connection = await connections.find(waiting.eventId);
    if (!connection) throw new VendorFault('interrupted');
    const { gateway } = await reach(dependencies, await ticketEvents.get(waiting.eventId), connection);
    for (let batch = waiting; batch.state === 'waiting'; ) {
      if (!(await takesCodes(batch.campaignId))) throw new VendorFault('interrupted');
      const values = batch.remaining.slice(0, codesAtOnce);
      await gateway.makeCodes(values, batch);
      batch = await hand(batch.id, values);
    }
  }

  return {
    codeBatchesOf: async (campaignId) => (await batches.ofCampaign(campaignId)).map(shown),

    orderCodes: (actorId, eventId, input) =>
      unitOfWork(async () => {
        const { campaignId, count, percent = null, amount, ticketType = null, validUntil } = parse(newCodeBatch, input);
        const [event, { ticketTypes }] = [await ticketEvents.get(eventId), await getConnection(dependencies, eventId)];
        const refusal = (field: string, code: string) => new InvalidInput([{ field, code }]);
        if (!percent === !amount?.amount) throw refusal('percent', 'ticketCodes.oneDiscount');
        if (ticketType && !ticketTypes.some(({ id }) => id === ticketType))
          throw refusal('ticketType', 'ticketCodes.unknownType');
        if (validUntil && validUntil < (await todayOf(dependencies))) throw refusal('validUntil', 'ticketCodes.past');
        if (!(await takesCodes(campaignId)))
          throw new RuleViolation('ticketCodes.campaignClosed', { field: 'campaignId' });
        const batch = await batches.insert({
          id: newId(),
          eventId,
          campaignId,
          count,
          percent,
          ticketType,
          state: 'waiting',
          fault: null,
          version: 1,
          amount: amount?.amount ? amountIn(event, amount, 'amount') : null,
          validUntil: validUntil ? hourOf(validUntil, 24, (await organisation.get()).timeZone) : null,
          remaining: Array.from({ length: count }, () => randomCode(12)),
        });
        await jobs.enqueue(codesJob, [{ batchId: batch.id }]);
        await audit.record({
          actorId,
          action: 'ticketEvent.codesOrdered',
          subjectId: eventId,
          facts: { campaignId, count: String(count) },
        });
        return shown(batch);
      }),

    async makeCodes(batchId) {
      const batch = await batches.find(batchId);
      if (batch?.state !== 'waiting') return;
      await make(batch).catch((error: unknown) => {
        if (!(error instanceof VendorFault)) throw error;
        return note(batchId, error.fault);
      });
    },
  };
}
