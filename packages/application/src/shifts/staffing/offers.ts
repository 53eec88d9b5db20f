import { type Id, InvalidInput, NotFound, RuleViolation } from '@guildhall/domain/kernel';
import { acceptOffer, approveOffer, closeOffer, isPending, type Offer, offer } from '@guildhall/domain/shifts';
import { newOffer, type StaffingService } from '../../contracts/shifts.ts';
import { type ActorId, parse } from '../../kernel/index.ts';
import { withShifts } from '../describe.ts';
import { claimantOf, type Deal, dealsOf, isAlive, type Place, placesOf, shown } from './deals.ts';
import type { Staffing } from './dependencies.ts';
import { exchange, expectFeasible } from './exchange.ts';
import { reportOffer } from './offer-news.ts';
import { lockInOrder } from './places.ts';

type UseCases = Pick<
  StaffingService,
  | `${'get' | 'make' | 'accept' | 'approve' | 'close'}Offer`
  | 'offersOf'
  | 'offersAwaiting'
  | 'isAwaited'
  | 'expireOffers'
>;

export function offerUseCases(dependencies: Staffing): UseCases {
  const { offers, signUps, clock, newId, unitOfWork } = dependencies;

  const placeOf = async (id: Id): Promise<Place> =>
    (await withShifts(dependencies, [await signUps.get(id)]))[0] as Place;
  const alive = async (some: readonly Offer[]): Promise<Deal[]> =>
    (await dealsOf(dependencies, some.filter(isPending))).filter((deal) => isAlive(deal, clock.now()));

  async function dealOf(id: Id): Promise<Deal> {
    const [deal] = await dealsOf(dependencies, [await offers.get(id)]);
    if (!deal) throw new NotFound('offer', id);
    return deal;
  }

  /** Takes an offer one step towards completion, with its shifts held. */
  const advance = (actorId: ActorId, id: Id, step: (deal: Deal) => Offer): Promise<Offer> =>
    unitOfWork(async () => {
      await lockInOrder(
        dependencies,
        placesOf(await dealOf(id)).map(({ shiftId }) => shiftId),
      );
      const before = await dealOf(id);
      const next = step(before);
      if (!isAlive(before, clock.now()))
        throw new RuleViolation('shiftOffer.wrongState', { params: { state: 'expired' } });
      await expectFeasible(dependencies, before);
      const deal = { ...before, offer: await offers.update(next) };
      if (next.state === 'completed') await exchange(dependencies, actorId, deal);
      await reportOffer(dependencies, actorId, deal, next.state !== before.offer.state);
      return deal.offer;
    });

  async function close(actorId: ActorId, deal: Deal, outcome: Parameters<typeof closeOffer>[1]): Promise<Offer> {
    const closed = await offers.update(closeOffer(deal.offer, outcome));
    await reportOffer(dependencies, actorId, { ...deal, offer: closed });
    return closed;
  }

  return {
    getOffer: async (id) => shown(await dealOf(id)),
    offersOf: async (personId) => (await alive(await offers.ofPerson(personId))).map(shown),
    offersAwaiting: async (shiftId) =>
      (await alive((await offers.pending()).filter(({ awaitedShiftIds }) => awaitedShiftIds.includes(shiftId)))).map(
        shown,
      ),
    isAwaited: (signUpId) =>
      unitOfWork(async () => (await claimantOf(dependencies, await placeOf(signUpId))) !== undefined),

    makeOffer: (actorId, signUpId, input) =>
      unitOfWork(async () => {
        const { recipientId: named, wantedSignUpId } = parse(newOffer, input);
        const [given, wanted] = [await placeOf(signUpId), wantedSignUpId ? await placeOf(wantedSignUpId) : undefined];
        const recipientId = wanted?.personId ?? named ?? (await claimantOf(dependencies, given));
        if (!recipientId) throw new InvalidInput([{ field: 'recipientId', code: 'validation.required' }]);
        const deal = { given, wanted, offer: offer(newId(), given, recipientId, wanted, clock.now()) };
        await expectFeasible(dependencies, deal);
        const earlier = (await offers.ofPerson(given.personId)).filter(
          (each) => each.signUpId === signUpId && isPending(each),
        );
        for (const old of await dealsOf(dependencies, earlier))
          if (!isAlive(old, clock.now())) await close(null, old, 'expired');
        const made = await offers.insert(deal.offer);
        await reportOffer(dependencies, actorId, deal);
        return made;
      }),

    acceptOffer: (actorId, id) =>
      advance(actorId, id, (deal) =>
        acceptOffer(
          deal.offer,
          placesOf(deal).flatMap(({ shift }) => (shift.admission === 'byApproval' ? shift.id : [])),
        ),
      ),
    approveOffer: (actorId, id, shiftIds) => advance(actorId, id, (deal) => approveOffer(deal.offer, shiftIds)),
    closeOffer: (actorId, id, outcome) => unitOfWork(async () => close(actorId, await dealOf(id), outcome)),

    expireOffers: () =>
      unitOfWork(async () => {
        for (const deal of await dealsOf(dependencies, await offers.pending()))
          if (!isAlive(deal, clock.now())) await close(null, deal, 'expired');
      }),
  };
}
