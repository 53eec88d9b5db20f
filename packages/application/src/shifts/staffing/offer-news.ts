import type { Id } from '@guildhall/domain/kernel';
import type { OfferState } from '@guildhall/domain/shifts';
import type { ActorId } from '../../kernel/index.ts';
import { about, organisersOf } from '../news.ts';
import { type Deal, placesOf } from './deals.ts';
import type { Staffing } from './dependencies.ts';

const ofSwap: Partial<Record<OfferState, string>> = { offered: 'swap', completed: 'swapped' };

/** Puts an offer's new state in its shifts' histories, and tells those who must act next or who wait for the outcome. */
export async function reportOffer(dependencies: Staffing, actorId: ActorId, deal: Deal, isNews = true): Promise<void> {
  const { audit, notifications } = dependencies;
  const { id, personId, recipientId, state, awaitedShiftIds } = deal.offer;
  const params = {
    ...about(deal.given.shift),
    name: { person: personId },
    recipient: { person: recipientId },
    wanted: deal.wanted?.shift.title ?? '',
  };
  const message = { key: `shiftOffer.news.${(deal.wanted && ofSwap[state]) ?? state}`, params };
  const tell = (recipientIds: readonly Id[], path: string, topic?: string): Promise<void> =>
    notifications.notify({ actorId, recipientIds, kind: 'shifts', message, path, topic });

  if (state !== 'offered') await notifications.resolve(`shiftOffer:${id}`);
  if (isNews) await tell([personId, recipientId], '/shifts/mine', state === 'offered' ? `shiftOffer:${id}` : undefined);
  for (const { shift } of placesOf(deal)) {
    await audit.record({
      actorId,
      action: `shift.offer.${state}`,
      subjectId: shift.id,
      facts: { personId, recipientId },
    });
    const topic = `offerApproval:${id}:${shift.id}`;
    if (!awaitedShiftIds.includes(shift.id)) await notifications.resolve(topic);
    else if (isNews) {
      // The other shift may be a hidden team's, so its coordinators are told only of their own.
      const request = {
        key: 'shiftOffer.news.toApprove',
        params: { ...about(shift), name: params.name, recipient: params.recipient },
      };
      await notifications.notify({
        actorId,
        recipientIds: await organisersOf(dependencies, shift),
        kind: 'shifts',
        message: request,
        path: `/shifts/${shift.id}`,
        topic,
      });
    }
  }
}
