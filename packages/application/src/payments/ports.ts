import type { Id, LocalDate, Money } from '@guildhall/domain/kernel';
import type { Bill, Entry, StatementLine, Transfer } from '@guildhall/domain/payments';
import type { z } from 'zod';
import type { Account, billQuery, CsvMapping, entryQuery, transferQuery } from '../contracts/payments.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface BillRepository
  extends Pick<
    Repository<Bill>,
    'get' | 'getByIds' | 'lock' | 'insertMany' | 'update' | 'updateMany' | 'mask' | 'reassign'
  > {
  list(query: z.output<typeof billQuery> & { readonly today: LocalDate }): Promise<Page<Bill>>;
  ofOrigins(originIds: readonly Id[]): Promise<readonly Bill[]>;
  ofPerson(personId: Id): Promise<readonly Bill[]>;
  withNumbers(numbers: readonly number[]): Promise<readonly Bill[]>;
  /** The open ones whose balance is one of these. */
  owing(amounts: readonly number[]): Promise<readonly Bill[]>;
  /** People's open bills that are past their deadline and may have another reminder. */
  toRemind(today: LocalDate): Promise<readonly Bill[]>;
}

export interface EntryRepository extends Pick<Repository<Entry>, 'get' | 'insert' | 'insertMany'> {
  list(query: z.output<typeof entryQuery>): Promise<Page<Entry>>;
  ofBills(billIds: readonly Id[]): Promise<readonly Entry[]>;
  causedBy(cause: string): Promise<readonly Entry[]>;
  totals(from: LocalDate, until: LocalDate): Promise<readonly (Money & { readonly kind: string })[]>;
}

export interface TransferRepository
  extends Pick<Repository<Transfer>, 'get' | 'lock' | 'insertMany' | 'update' | 'updateMany' | 'mask'> {
  list(query: z.output<typeof transferQuery>): Promise<Page<Transfer>>;
  withHashes(hashes: readonly string[]): Promise<readonly Transfer[]>;
  ofBills(billIds: readonly Id[]): Promise<readonly Transfer[]>;
}

export interface ReadLine extends StatementLine {
  /** The bank's own id for the line, or empty. */
  readonly bankReference: string;
}

/** Each throws `InvalidInput` on `file` for one that is damaged. Contents are in base64. */
export interface StatementFiles {
  /** Undefined if the file is not XML. It refuses a statement that does not add up. */
  readCamt(
    content: string,
  ): Promise<readonly { readonly iban: string; readonly lines: readonly ReadLine[] }[] | undefined>;
  /** The rows, for each delimiter that the file might have. */
  readCsv(content: string, encoding: string | undefined): readonly (readonly (readonly string[])[])[];
}

export interface PaymentsPorts {
  readonly accounts: Pick<Repository<Account & { readonly id: string }, string>, 'find' | 'insert' | 'update' | 'mask'>;
  readonly bills: BillRepository;
  readonly entries: EntryRepository;
  readonly transfers: TransferRepository;
  readonly mappings: Pick<
    Repository<{ readonly hash: string; readonly mapping: CsvMapping; readonly usedAt: string }, string>,
    'all' | 'upsert'
  >;
  /** Raises a counter and gives its new value. Others wait for the unit of work, and a rollback leaves no gap. */
  readonly count: (name: 'bills' | 'statements', by: number) => Promise<number>;
  readonly statementFiles: StatementFiles;
  /** Without spaces, or undefined if it is no IBAN. */
  readonly ibanIn: (text: string) => Promise<string | undefined>;
  readonly digest: (text: string) => string;
}
