import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import {
  type Bill,
  balanceOf,
  expectCovered,
  expectUnbooked,
  isOpen,
  numbersQuotedIn,
  type StatementLine,
  type Transfer,
} from '@guildhall/domain/payments';
import { assignment, type PaymentsService, statementUpload, transferQuery } from '../contracts/payments.ts';
import { type ActorId, fold, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { post } from './ledger.ts';
import { readStatement } from './statement-reading.ts';

type Statements = Pick<
  PaymentsService,
  'importStatement' | 'getTransfer' | 'listTransfers' | 'assignTransfer' | 'ignoreTransfer'
>;

const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Finds the one open bill for a line's amount whose payer the line names, with the words in any order. */
function namesakeFinder(open: readonly Bill[]): (line: StatementLine) => Bill | undefined {
  const byFirstWord = new Map<string, { bill: Bill; words: string[] }[]>();
  for (const bill of open) {
    const words = wordsOf(bill.payer ?? '');
    const key = `${balanceOf(bill)} ${bill.currency} ${words[0]}`;
    const alike = byFirstWord.get(key) ?? [];
    if (words.length > 0) byFirstWord.set(key, alike).get(key)?.push({ bill, words });
  }
  return ({ amount, currency, counterparty, text }) => {
    const said = new Set(wordsOf(`${counterparty} ${text}`));
    const named = [...said]
      .flatMap((word) => byFirstWord.get(`${amount} ${currency} ${word}`) ?? [])
      .filter(({ words }) => words.every((word) => said.has(word)));
    return named.length === 1 ? named[0]?.bill : undefined;
  };
}

export function reconciling(dependencies: Dependencies): Statements {
  const { bills, entries, transfers, count, audit, newId, unitOfWork } = dependencies;

  async function booked(actorId: ActorId, transfer: Transfer, bill: Bill): Promise<Transfer> {
    const { id, version, amount, currency, bookedOn } = transfer;
    expectCovered(bill, amount);
    // With the version, since a line whose entry was reversed may be booked again.
    const cause = `transfer:${id}:${version}`;
    const entry = await post(dependencies, actorId, bill, {
      cause,
      movement: amount > 0 ? 'payment' : 'refund',
      method: 'transfer',
      amount,
      currency,
      bookedOn,
    });
    return { ...transfer, state: 'booked', billId: bill.id, entryId: entry.id };
  }

  /** An instalment that staff typed in, or that a statement in another format had, also fits the other half. */
  async function mayBeBooked({ amount, bookedOn }: Transfer, bill: Bill): Promise<boolean> {
    const earlier = bill.paid < amount ? [] : await entries.ofBills([bill.id]);
    return earlier.some(
      (entry) =>
        entry.method === 'transfer' &&
        entry.amount === amount &&
        (entry.bookedOn === bookedOn || !entry.cause.startsWith('transfer:')),
    );
  }

  async function match(
    actorId: ActorId,
    transfer: Transfer,
    quotedIds: readonly Id[],
    namesake: Bill | undefined,
  ): Promise<Transfer> {
    const quoted = quotedIds[0] ? await bills.lock(quotedIds[0]) : undefined;
    const isExact =
      quoted &&
      quotedIds.length === 1 &&
      isOpen(quoted) &&
      quoted.currency === transfer.currency &&
      balanceOf(quoted) === transfer.amount;
    if (isExact && !(await mayBeBooked(transfer, quoted))) return booked(actorId, transfer, quoted);
    const likely = quoted ?? namesake;
    if (likely) return { ...transfer, state: 'proposed', billId: likely.id };
    // Most of what goes out has nothing to do with a bill.
    return transfer.amount < 0 ? { ...transfer, state: 'ignored' } : transfer;
  }

  return {
    getTransfer: (id) => transfers.get(id),
    listTransfers: async (query = {}) => transfers.list(parse(transferQuery, query)),

    importStatement: (actorId, input) =>
      unitOfWork(async () => {
        const lines = await readStatement(dependencies, parse(statementUpload, input));
        // Imports take turns from here on, so each sees the lines of the last.
        const number = await count('statements', 1);
        const known = new Set((await transfers.withHashes(lines.map(({ hash }) => hash))).map(({ hash }) => hash));
        const fresh = lines.filter(({ hash }) => !known.has(hash));
        const quoted = new Map(
          (await bills.withNumbers(fresh.flatMap(({ text }) => numbersQuotedIn(text)))).map((bill) => [
            bill.number,
            bill.id,
          ]),
        );
        const namesakeOf = namesakeFinder(await bills.owing([...new Set(fresh.map(({ amount }) => amount))]));

        const matched: Transfer[] = [];
        for (const line of fresh) {
          const transfer: Transfer = {
            ...line,
            id: newId(),
            state: 'waiting',
            billId: null,
            entryId: null,
            version: 1,
          };
          matched.push(
            await match(
              actorId,
              transfer,
              numbersQuotedIn(line.text).flatMap((each) => quoted.get(each) ?? []),
              namesakeOf(line),
            ),
          );
        }
        await transfers.insertMany(matched);
        await audit.record({ actorId, action: 'statement.imported', subjectId: String(number) });
        const tally = (state: Transfer['state']): number => matched.filter((each) => each.state === state).length;
        return {
          booked: tally('booked'),
          proposed: tally('proposed'),
          waiting: tally('waiting'),
          ignored: tally('ignored'),
          known: known.size,
        };
      }),

    assignTransfer: (actorId, id, input) =>
      unitOfWork(async () => {
        const { billId } = parse(assignment, input);
        if ((await bills.getByIds([billId])).length === 0)
          throw new InvalidInput([{ field: 'billId', code: 'bill.unknown' }]);
        const bill = await bills.lock(billId);
        return transfers.update(await booked(actorId, expectUnbooked(await transfers.lock(id)), bill));
      }),

    ignoreTransfer: (actorId, id) =>
      unitOfWork(async () => {
        const transfer = await transfers.update({
          ...expectUnbooked(await transfers.lock(id)),
          state: 'ignored',
          billId: null,
        });
        await audit.record({ actorId, action: 'transfer.ignored', subjectId: id });
        return transfer;
      }),
  };
}
