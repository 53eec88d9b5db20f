import type { BillRepository, PaymentsPorts, TransferRepository } from '@guildhall/application/payments';
import { maximumReminders } from '@guildhall/domain/payments';
import { and, eq, isNotNull, lt, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { inTrigrams, tableRepository } from '../kernel/repository/index.ts';
import { accounts, bills, counters, mappings, transfers } from './tables.ts';

const isOpen = sql`${bills.state} in ('issued', 'partPaid')`;
const standings = {
  open: isOpen,
  overdue: isOpen,
  toRefund: sql`(${bills.state} = 'overpaid' or (${bills.state} = 'cancelled' and ${bills.paid} > ${bills.kept}))`,
  settled: sql`${bills.state} in ('paid', 'overpaid')`,
  cancelled: sql`${bills.state} = 'cancelled'`,
};

type BillQuery = Parameters<BillRepository['list']>[0];

export function billRepository(database: Database): BillRepository {
  const freeText = ['payer', 'payerAddress', 'payerTaxNumber', 'lines', 'title'];
  return tableRepository(database, bills, { entity: 'bill', freeText }, ({ pager, rowsWhere }) => {
    const page = pager<Omit<BillQuery, 'today'> & { readonly dueBefore?: string }>({
      filters: {
        standing: { each: (standing) => standings[standing] },
        dueBefore: (day) => lt(bills.deadline, day),
        kind: bills.kind,
        personId: bills.personId,
      },
      search: inTrigrams(bills.foldedWords),
      sorts: { number: bills.number, deadline: bills.deadline },
    });
    return {
      list: ({ today, ...query }: BillQuery) =>
        page(query.standing === 'overdue' ? { ...query, dueBefore: today } : query),
      ofOrigins: rowsWhere((ids) => sql`${bills.originId} = any(${ids})`),
      ofPerson: rowsWhere((id) => eq(bills.personId, id)),
      withNumbers: rowsWhere((numbers) => sql`${bills.number} = any(${numbers})`),
      owing: rowsWhere((amounts) => and(isOpen, sql`${bills.total} - ${bills.paid} = any(${amounts})`)),
      toRemind: rowsWhere((today) =>
        and(isOpen, lt(bills.deadline, today), lt(bills.reminders, maximumReminders), isNotNull(bills.personId)),
      ),
    };
  });
}

export function transferRepository(database: Database): TransferRepository {
  return tableRepository(
    database,
    transfers,
    { entity: 'transfer', freeText: ['counterparty', 'text'] },
    ({ pager, rowsWhere }) => ({
      list: pager<Parameters<TransferRepository['list']>[0]>({
        filters: {
          state: {
            each: (state) =>
              state === 'undecided' ? sql`${transfers.state} in ('proposed', 'waiting')` : eq(transfers.state, state),
          },
        },
        search: inTrigrams(transfers.foldedWords),
        sorts: { bookedOn: transfers.bookedOn },
      }),
      withHashes: rowsWhere((hashes) => sql`${transfers.hash} in (select unnest(${hashes}::text[]))`),
      ofBills: rowsWhere((ids) => sql`${transfers.billId} = any(${ids})`),
    }),
  );
}

export function accountRepository(database: Database): PaymentsPorts['accounts'] {
  const rules = { accounts_pkey: { code: 'error.staleVersion' } };
  return tableRepository(database, accounts, { entity: 'bank account', freeText: ['holder', 'letterhead'], rules });
}

export function mappingRepository(database: Database): PaymentsPorts['mappings'] {
  return tableRepository(database, mappings, { entity: 'mapping' });
}

export function counter(database: Database): PaymentsPorts['count'] {
  return tableRepository(database, counters, { entity: 'counter' }, ({ db }) => ({
    async raise(name: string, by: number) {
      const [row] = await db
        .insert(counters)
        .values({ name, last: by })
        .onConflictDoUpdate({ target: counters.name, set: { last: sql`${counters.last} + ${by}` } })
        .returning();
      return (row as typeof counters.$inferSelect).last;
    },
  })).raise;
}
