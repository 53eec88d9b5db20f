import type { Id } from '@guildhall/domain/kernel';
import { anonymise } from '@guildhall/domain/payments';
import {
  billQuery,
  kindsWanted,
  type PaymentsService,
  paymentUnderWayWanted,
  payoutKindsWanted,
} from '../contracts/payments.ts';
import { heedEndings, parse } from '../kernel/index.ts';
import { accountKeeping } from './account.ts';
import { billing } from './billing.ts';
import { type Dependencies, todayOf } from './dependencies.ts';
import { paymentsEndings } from './endings.ts';
import { ledgerKeeping } from './ledger.ts';
import { reconciling } from './statements.ts';

export function createPaymentsService(dependencies: Dependencies): PaymentsService {
  const { accounts, bills, entries, transfers, events, unitOfWork } = dependencies;
  heedEndings(events, paymentsEndings, undefined);
  events.subscribe(paymentUnderWayWanted, async ({ billId, give }) => {
    if ((await transfers.ofBills([billId])).some(({ state, amount }) => state === 'proposed' && amount > 0)) give();
  });

  async function recordsOf(personId: Id) {
    const own = await bills.ofPerson(personId);
    const ids = own.map(({ id }) => id);
    // A line that is only proposed may be someone else's.
    const booked = (await transfers.ofBills(ids)).filter(({ state }) => state === 'booked');
    return { bills: own, entries: await entries.ofBills(ids), transfers: booked };
  }

  async function gather(question: typeof kindsWanted): Promise<string[]> {
    const kinds: string[] = [];
    await events.publish(question, { give: (kind) => void kinds.push(kind) });
    return kinds;
  }

  return {
    ...accountKeeping(dependencies),
    ...billing(dependencies),
    ...ledgerKeeping(dependencies),
    ...reconciling(dependencies),
    today: () => todayOf(dependencies),
    get: (id) => bills.get(id),
    getByIds: (ids) => bills.getByIds(ids),
    list: async (query = {}) => bills.list({ ...parse(billQuery, query), today: await todayOf(dependencies) }),
    kinds: () => gather(kindsWanted),
    payoutKinds: () => gather(payoutKindsWanted),

    exportPersonalData: recordsOf,
    erasePersonalData: ({ personId, terms }) =>
      unitOfWork(async () => {
        const own = await recordsOf(personId);
        await bills.updateMany(own.bills.map(anonymise));
        await transfers.updateMany(own.transfers.map((transfer) => ({ ...transfer, counterparty: '', text: '' })));
        for (const repository of [bills, transfers, accounts]) await repository.mask(terms);
      }),
  };
}
