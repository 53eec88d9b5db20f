import { type Id, InvalidInput, RuleViolation } from '@guildhall/domain/kernel';
import { type Bill, causeOfReversing, credit, type Entry, expectCovered, isSettled } from '@guildhall/domain/payments';
import {
  balanceChanged,
  entryQuery,
  type Movement,
  newEntry,
  type PaymentsService,
  reversal,
  settlementChanged,
} from '../contracts/payments.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import { type Dependencies, todayOf } from './dependencies.ts';

type Ledger = Pick<
  PaymentsService,
  | 'recordPayment'
  | 'recordRefund'
  | 'reverse'
  | 'book'
  | 'payOut'
  | 'reversePayout'
  | 'getEntry'
  | 'entriesOf'
  | 'ledger'
  | 'totals'
>;

/** The one way in which an issued bill's balance moves. The caller has locked the bill. */
export async function post(
  dependencies: Dependencies,
  actorId: ActorId,
  before: Bill,
  movement: Movement,
  reason?: string | null,
): Promise<Entry> {
  const { bills, entries, audit, clock, events, newId } = dependencies;
  const bill = await bills.update(credit(before, movement.amount, movement.currency));
  const bookedOn = movement.bookedOn ?? (await todayOf(dependencies));
  const entry = await entries.insert({
    ...movement,
    id: newId(),
    billId: bill.id,
    kind: bill.kind,
    bookedOn,
    actorId,
    at: clock.now(),
  });
  await audit.record({
    actorId,
    action: `bill.${entry.movement}`,
    subjectId: bill.id,
    facts: { method: entry.method },
    reason,
  });
  await events.publish(balanceChanged, { billId: bill.id });
  if (isSettled(bill) !== isSettled(before)) await events.publish(settlementChanged, { actorId, bill, entry });
  return entry;
}

export function ledgerKeeping(dependencies: Dependencies): Ledger {
  const { bills, entries, transfers, clock, newId, unitOfWork } = dependencies;

  const record =
    (movement: 'payment' | 'refund') =>
    (actorId: ActorId, billId: Id, input: unknown): Promise<Entry> =>
      unitOfWork(async () => {
        const {
          amount: { amount: size, currency },
          reason,
          ...how
        } = parse(newEntry, input);
        if (how.bookedOn && how.bookedOn > (await todayOf(dependencies)))
          throw new InvalidInput([{ field: 'bookedOn', code: 'entry.inFuture' }]);
        const [bill, amount] = [await bills.lock(billId), movement === 'refund' ? -size : size];
        expectCovered(bill, amount);
        return post(
          dependencies,
          actorId,
          bill,
          { ...how, cause: `hand:${newId()}`, movement, amount, currency },
          reason,
        );
      });

  return {
    recordPayment: record('payment'),
    recordRefund: record('refund'),
    getEntry: (id) => entries.get(id),
    entriesOf: (billId) => entries.ofBills([billId]),
    ledger: async (query = {}) => entries.list(parse(entryQuery, query)),
    totals: ({ from = '0001-01-01', until = '9999-12-31' }) => entries.totals(from, until),

    book: (actorId, billId, movement) =>
      unitOfWork(async () => {
        const bill = await bills.lock(billId);
        return (await entries.causedBy(movement.cause))[0] ?? post(dependencies, actorId, bill, movement);
      }),

    payOut: (actorId, { amount: { amount, currency }, bookedOn, ...payout }) =>
      unitOfWork(
        async () =>
          (await entries.causedBy(payout.cause))[0] ??
          entries.insert({
            ...payout,
            id: newId(),
            movement: 'payout',
            billId: null,
            amount: -amount,
            currency,
            bookedOn: bookedOn ?? (await todayOf(dependencies)),
            actorId,
            at: clock.now(),
          }),
      ),

    reversePayout: (actorId, entryId) =>
      unitOfWork(async () => {
        const payout = await entries.get(entryId);
        if (payout.movement !== 'payout') throw new RuleViolation('entry.notReversible');
        const cause = causeOfReversing(payout);
        // On the payout's own day, so that the two cancel out in whatever days the accountant asks for.
        const entry = { ...payout, id: newId(), cause, amount: -payout.amount, actorId, at: clock.now() };
        return (await entries.causedBy(cause))[0] ?? entries.insert({ ...entry, movement: 'reversal' });
      }),

    reverse: (actorId, entryId, input) =>
      unitOfWork(async () => {
        const { reason } = parse(reversal, input);
        const entry = await entries.get(entryId);
        const { billId, method, currency } = entry;
        // What a vendor has moved is no mistake of ours, and is undone by a refund.
        if (billId === null || entry.movement === 'reversal' || method === 'card')
          throw new RuleViolation('entry.notReversible');
        const [bill, cause] = [await bills.lock(billId), causeOfReversing(entry)];
        if ((await entries.causedBy(cause)).length > 0) throw new RuleViolation('entry.alreadyReversed');
        expectCovered(bill, -entry.amount);
        const line = (await transfers.ofBills([billId])).find((each) => each.entryId === entryId);
        if (line) await transfers.update({ ...line, state: 'waiting', billId: null, entryId: null });
        return post(
          dependencies,
          actorId,
          bill,
          { cause, movement: 'reversal', method, amount: -entry.amount, currency },
          reason,
        );
      }),
  };
}
