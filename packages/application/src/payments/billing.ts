import type { Id } from '@guildhall/domain/kernel';
import {
  type Bill,
  balanceOf,
  cancel,
  credit,
  type Entry,
  issue,
  referenceOf,
  remind,
  writeOff,
} from '@guildhall/domain/payments';
import type { Letter } from '../contracts/mail.ts';
import { balanceChanged, type NewBill, type PaymentsService } from '../contracts/payments.ts';
import { addToDate, byId } from '../kernel/index.ts';
import { accountOf } from './account.ts';
import { type Dependencies, todayOf } from './dependencies.ts';

type Billing = Pick<PaymentsService, 'issue' | 'announce' | 'findFor' | 'holdFor' | 'cancel' | 'writeOff' | 'remind'>;

export function billing(dependencies: Dependencies): Billing {
  const { bills, entries, count, audit, mail, people, clock, events, newId, unitOfWork } = dependencies;
  const findFor = async (originId: Id): Promise<Bill | undefined> => (await bills.ofOrigins([originId]))[0];

  async function write(due: readonly Bill[], subject: string): Promise<void> {
    const payers = byId(await people.getByIds(due.flatMap(({ personId }) => personId ?? [])));
    const { iban } = await accountOf(dependencies);
    await mail.queue(
      due.flatMap((bill): Letter | [] => {
        const to = payers.get(bill.personId);
        const params = {
          number: bill.number,
          amount: { amount: balanceOf(bill), currency: bill.currency },
          deadline: { date: bill.deadline },
        };
        const byTransfer = iban
          ? [{ key: 'bill.mail.transfer', params: { iban, reference: referenceOf(bill.number) } }]
          : [];
        const paragraphs = [bill.title, { key: 'bill.mail.due', params }, ...byTransfer];
        return to
          ? {
              to,
              bulk: true,
              subject: { key: subject, params },
              paragraphs,
              button: { label: 'bill.pay', path: `/bills/${bill.id}` },
            }
          : [];
      }),
    );
  }

  function withPast(bill: Bill, past: NewBill['past']): { bill: Bill; entry?: Entry } {
    const { id: billId, kind, total: amount, currency } = bill;
    const standing = past?.cancelled ? cancel(bill, clock.now()) : bill;
    if (!past?.payment || amount === 0) return { bill: standing };
    const entry: Entry = {
      ...past.payment,
      id: newId(),
      cause: `past:${billId}`,
      movement: 'payment',
      billId,
      kind,
      amount,
      currency,
      actorId: null,
      at: clock.now(),
    };
    return { bill: credit(standing, amount, currency), entry };
  }

  const end =
    (transition: typeof cancel): Billing['cancel'] =>
    (actorId, id) =>
      unitOfWork(async () => {
        const bill = await bills.update(transition(await bills.lock(id), clock.now()));
        await audit.record({ actorId, action: 'bill.cancelled', subjectId: id });
        await events.publish(balanceChanged, { billId: id });
        return bill;
      });

  return {
    findFor,
    cancel: end(cancel),
    writeOff: end(writeOff),
    announce: (due) => write(due, 'bill.mail.issued'),

    async holdFor(originId) {
      const bill = await findFor(originId);
      return bill && bills.lock(bill.id);
    },

    issue: (wanted) =>
      unitOfWork(async () => {
        // Issuers take turns from here on, so each sees what the last one made.
        const last = await count('bills', 0);
        const known = await bills.ofOrigins(wanted.map(({ originId }) => originId));
        const billed = new Set(known.map(({ originId }) => originId));
        const today = await todayOf(dependencies);
        const { termDays } = await accountOf(dependencies);
        const dueOn = addToDate(today, { days: termDays });
        const made = wanted
          .filter(({ originId }) => !billed.has(originId))
          .map(({ past, issuedOn = today, ...terms }, index) =>
            withPast(
              issue(terms, {
                id: newId(),
                number: last + index + 1,
                issuedOn: past?.issuedOn ?? issuedOn,
                dueOn: issuedOn === today ? dueOn : addToDate(issuedOn, { days: termDays }),
                carriedOver: past !== undefined,
              }),
              past,
            ),
          );
        await count('bills', made.length);
        const saved = await bills.insertMany(made.map(({ bill }) => bill));
        await entries.insertMany(made.flatMap(({ entry }) => entry ?? []));
        return [...known, ...saved];
      }),

    remind: (actorId) =>
      unitOfWork(async () => {
        const today = await todayOf(dependencies);
        const deadline = addToDate(today, { days: (await accountOf(dependencies)).termDays });
        const overdue = await bills.toRemind(today);
        const present = byId(await people.getByIds(overdue.flatMap(({ personId }) => personId ?? [])));
        const reminded = await bills.updateMany(
          overdue.filter(({ personId }) => present.has(personId)).map((bill) => remind(bill, today, deadline)),
        );
        await audit.recordMany(reminded.map(({ id }) => ({ actorId, action: 'bill.reminded', subjectId: id })));
        await write(reminded, 'bill.mail.reminder');
        return reminded.length;
      }),
  };
}
