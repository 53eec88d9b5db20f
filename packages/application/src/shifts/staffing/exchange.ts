import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { withdraw } from '@guildhall/domain/shifts';
import type { ActorId } from '../../kernel/index.ts';
import { givePlace } from '../booking.ts';
import { findClash } from '../clashes.ts';
import { reportStep, saveStep } from '../news.ts';
import { expectQualified } from '../qualifications.ts';
import { passOn } from '../waiting-list.ts';
import { claimantOf, type Deal, placesOf } from './deals.ts';
import type { Staffing } from './dependencies.ts';
import { leaveQueue } from './places.ts';

const takerOf = ({ offer }: Deal, holderId: Id): Id =>
  holderId === offer.personId ? offer.recipientId : offer.personId;

/** Whether each side could take the other's place. It is asked when an offer is made, accepted and approved. */
export async function expectFeasible(dependencies: Staffing, deal: Deal): Promise<void> {
  const { people, teams } = dependencies;
  const places = placesOf(deal);
  for (const { personId, shift } of places) {
    const takerId = takerOf(deal, personId);
    await people.expectAvailable([takerId], 'recipientId');
    if ((await teams.secretsFrom(takerId, shift.teamId)).includes(shift.teamId))
      throw new RuleViolation('shiftOffer.notInTeam', { params: { title: shift.title } });
    await expectQualified(dependencies, takerId, shift);
    if (
      await findClash(
        dependencies,
        takerId,
        shift,
        places.map(({ id }) => id),
      )
    )
      throw new RuleViolation('shiftSignUp.busy', { params: { name: (await people.get(takerId)).name } });
  }
  // A swap frees no place, so only a handover can jump the queue.
  const claimantId = deal.wanted ? undefined : await claimantOf(dependencies, deal.given);
  if (claimantId && claimantId !== deal.offer.recipientId) throw new RuleViolation('shiftOffer.someoneWaits');
}

/** Both places end before either is taken, so two shifts at the same time can be swapped. The shifts are held. */
export async function exchange(dependencies: Staffing, actorId: ActorId, deal: Deal): Promise<void> {
  const places = placesOf(deal);
  for (const { shift, ...before } of places) {
    await saveStep(dependencies, {
      actorId,
      shift,
      before,
      after: withdraw(before, dependencies.clock.now()),
      isQuiet: true,
    });
  }
  for (const { personId, shiftId } of places) {
    const takerId = takerOf(deal, personId);
    const shift = await leaveQueue(dependencies, actorId, takerId, shiftId);
    await reportStep(dependencies, {
      actorId,
      shift,
      after: await givePlace(dependencies, actorId, takerId, shift),
      isQuiet: true,
    });
  }
  await passOn(dependencies, places);
}
