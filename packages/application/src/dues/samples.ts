import { decimalsOf, type Id, type LocalDate, type Money } from '@guildhall/domain/kernel';
import type { DuesService } from '../contracts/dues.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { Bill, PaymentsService } from '../contracts/payments.ts';
import { samplePeople } from '../contracts/people.ts';
import { addToDate, pick, type Sampling, scatter } from '../kernel/index.ts';

/** A line of the sample bank statement. */
export interface SampleCredit {
  readonly amount: number;
  readonly bookedOn: LocalDate;
  readonly payer: string;
  readonly text: string;
}

interface Services {
  readonly dues: DuesService;
  readonly payments: PaymentsService;
  readonly organisation: OrganisationService;
  /** Gives a file in base64. */
  writeStatement(credits: readonly SampleCredit[], currency: string): string;
}

/** The days for which members are still paid up. The first fourteen are due, and billed in two runs. */
const daysLeft: readonly number[] = [
  ...[-12, -20, -9, -16, -24, -5, -14, -18, 11, 19, 8, 23, 14, 17],
  ...[212, 96, 301, 147, -75, 58, 263, 21, 184, 339, 121, 77, 245, 168],
];

/** Four are paid by transfer and one in cash, and another in part. The rest stay open or overdue. */
async function settleSome(
  { payments, writeStatement }: Services,
  { actorId }: Sampling,
  bills: readonly Bill[],
): Promise<void> {
  const today = await payments.today();
  const { currency, total } = pick(bills, 0);
  const credits = [0, 3, 6, 8, 10].map((index, turn) => {
    const { total: amount, payer, number } = pick(bills, index);
    const bookedOn = addToDate(today, { days: pick([-31, -26, -19, -3, -1], turn) });
    return { amount, bookedOn, payer: payer ?? '', text: `Sample dues, invoice ${number}` };
  });
  const gift = { amount: total * 2, bookedOn: today, payer: 'Sample Rowing Club', text: 'Sample gift for the garden' };
  await payments.importStatement(actorId, { file: { content: writeStatement([...credits, gift], currency) } });
  const { rows } = await payments.listTransfers({ search: 'Sample dues', state: 'proposed', order: 'asc' });
  // The latest is left for the treasurer to confirm.
  for (const { id, billId } of rows.slice(0, -1)) {
    if (billId && bills.some((bill) => bill.id === billId)) await payments.assignTransfer(actorId, id, { billId });
  }
  for (const [index, share] of [
    [1, 1],
    [12, 0.5],
  ] as const) {
    const { id, total: whole } = pick(bills, index);
    await payments.recordPayment(actorId, id, { method: 'cash', amount: { amount: whole * share, currency } });
  }
}

/** Only sample people are billed. */
export async function duesSamples(services: Services, sampling: Sampling): Promise<void> {
  const [{ dues, payments, organisation }, { actorId, take }] = [services, sampling];
  const [{ currency }, today] = [await organisation.get(), await payments.today()];
  const price = (units: number): Money => ({ amount: units * 10 ** decimalsOf(currency), currency });
  const adult = await dues.createPlan(actorId, { name: 'Adult (sample)', price: price(60), householdPrice: price(30) });
  const student = await dues.createPlan(actorId, { name: 'Student (sample)', price: price(24) });
  const made = await dues.createMany(
    actorId,
    daysLeft.map((days, index) => ({
      personId: pick(take(samplePeople), index),
      planId: scatter([adult, adult, student], index).id,
      householdRate: index % 9 === 2,
      creditedUntil: addToDate(today, { days }),
      memberSince: addToDate(today, { days: days + 1 - 365 * scatter([1, 2, 3, 5, 8, 12], index) }),
    })),
  );
  const billedIds: Id[] = made.slice(0, 14).map(({ id }) => id);
  await dues.runFor(actorId, billedIds.slice(0, 8), addToDate(today, { days: -34 }));
  await dues.runFor(actorId, billedIds.slice(8), addToDate(today, { days: -5 }));

  const bills: Bill[] = [];
  for (const id of billedIds) {
    const bill = await payments.findFor(pick(await dues.periodsOf(id), 0).id);
    if (bill) bills.push(bill);
  }
  await settleSome(services, sampling, bills);
  await dues.waive(actorId, pick(billedIds, 4), { reason: 'Sample data: between jobs.' });
}
