import type { Id, LocalDate, Money } from '@guildhall/domain/kernel';
import {
  type Bill,
  type BillTerms,
  billStates,
  type Entry,
  methods,
  movements,
  type Transfer,
  transferStates,
} from '@guildhall/domain/payments';
import { z } from 'zod';
import {
  type ActorId,
  type EventType,
  encodings,
  field,
  type HoldsPersonalData,
  listQuery,
  type Page,
} from '../kernel/index.ts';
import { dateOrders, decimalMarks } from '../kernel/sheets/index.ts';

export {
  type Bill,
  type BillTerms,
  balanceOf,
  type Entry,
  isOpen,
  isSettled,
  type Transfer,
} from '@guildhall/domain/payments';

const accountFields = z.strictObject({
  holder: field.line(70).min(1).nullable().describe("By default, the organisation's name."),
  iban: field.line(50).min(1).nullable(),
  bic: field
    .line(11)
    .toUpperCase()
    .regex(/^[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?$/)
    .nullable(),
  letterhead: field.text(500).nullable().describe('The address and tax number that invoices show.'),
  termDays: z.int().min(1).max(365).describe('The time to pay a bill, and again after each reminder.'),
});
export const accountChanges = field.changesTo(accountFields);
export const account = z.object({ ...accountFields.shape, version: z.int() });
export type Account = z.output<typeof account>;

const smallestUnits = z.int().describe("In the currency's smallest unit.");
const kind = field.line(40);

export const bill = z.object({
  id: field.id,
  number: z.int(),
  kind,
  originId: field.id,
  title: field.phrase,
  state: z.enum(billStates),
  personId: field.id.nullable(),
  payer: z.string().nullable(),
  lines: z
    .array(
      z.object({
        text: z.string(),
        quantity: z.int(),
        total: smallestUnits,
        taxRate: z.number().nullish(),
        period: z.object({ startsOn: field.localDate, endsOn: field.localDate }).optional(),
      }),
    )
    .readonly(),
  currency: z.string(),
  total: smallestUnits,
  paid: smallestUnits,
  kept: smallestUnits.describe('How much of `paid` is not owed back, if the bill is cancelled.'),
  issuedOn: field.localDate,
  dueOn: field.localDate,
  deadline: field.localDate.describe('The due date, or the later one of the last reminder.'),
  reminders: z.int(),
});

/** `search` looks in the number and the payer. */
export const ownBillQuery = listQuery(['number', 'deadline'], 'desc').extend({
  standing: z.enum(['open', 'overdue', 'toRefund', 'settled', 'cancelled']).optional(),
});
export const billQuery = ownBillQuery.extend({ kind: kind.optional(), personId: field.id.optional() });

const byHand = z.enum(['transfer', 'cash']);
export const newEntry = z.strictObject({
  amount: field.money.refine(({ amount }) => amount > 0, 'entry.notZero'),
  method: byHand,
  bookedOn: field.localDate.optional().describe('By default, today.'),
  reason: field.reason.nullish(),
});
export const reversal = z.strictObject({ reason: field.reason });

export const entry = z.object({
  id: field.id,
  movement: z.enum(movements),
  method: z.enum(methods),
  kind,
  billId: field.id.nullable(),
  amount: smallestUnits.describe("In the currency's smallest unit. Below zero for money that went out."),
  currency: z.string(),
  bookedOn: field.localDate,
  at: field.instant,
});
export const entryQuery = listQuery(['bookedOn'], 'desc')
  .omit({ search: true })
  .extend({
    kind: kind.optional(),
    method: z.enum(methods).optional(),
    from: field.localDate.optional(),
    until: field.localDate.optional(),
  });

const heading = field.line(100).min(1);
/** How one bank writes its CSV files. Columns go by their headings. */
export const csvMapping = z.strictObject({
  dateColumn: heading,
  amountColumn: heading.describe('Signed, or only for money in if there is a `debitColumn`.'),
  textColumn: heading,
  debitColumn: heading.optional(),
  nameColumn: heading.optional(),
  referenceColumn: heading.optional().describe("The bank's own id for each line."),
  currencyColumn: heading.optional(),
  balanceColumn: heading.optional().describe('If given, the lines must add up to it.'),
  dateOrder: z.enum(dateOrders).optional(),
  decimalMark: z.enum(decimalMarks).optional(),
  encoding: z.enum(encodings).optional().describe('For a file that is not in Unicode. By default, windows-1252.'),
});
export type CsvMapping = z.output<typeof csvMapping>;

export const statementBytes: number = 8 * 1024 * 1024;
export const statementUpload = z.strictObject({
  file: field.file(statementBytes).describe('CAMT.053 or CSV.'),
  ...csvMapping.partial().shape,
});
export const statementOutcome = z.object({
  booked: z.int(),
  proposed: z.int(),
  waiting: z.int(),
  ignored: z.int(),
  known: z.int().describe('Lines that an earlier statement had.'),
});

export const transfer = z.object({
  id: field.id,
  bookedOn: field.localDate,
  amount: smallestUnits,
  currency: z.string(),
  counterparty: z.string(),
  text: z.string(),
  state: z.enum(transferStates),
  billId: field.id.nullable(),
});
/** `search` looks in the counterparty and the text. */
export const transferQuery = listQuery(['bookedOn'], 'desc').extend({
  state: z.enum([...transferStates, 'undecided']).optional(),
});
export const assignment = z.strictObject({ billId: field.id });

/** A bill to issue. One from before the ledger says when it was issued, and what became of it. */
export interface NewBill extends BillTerms {
  /** By default, today. The time to pay counts from it. */
  readonly issuedOn?: LocalDate | undefined;
  readonly past?: {
    readonly issuedOn: LocalDate;
    readonly payment: Pick<Entry, 'method' | 'bookedOn'> | null;
    readonly cancelled: boolean;
  };
}

/** Money that a vendor or another domain has moved. */
export interface Movement extends Pick<Entry, 'cause' | 'movement' | 'method' | 'amount' | 'currency'> {
  readonly bookedOn?: LocalDate;
}

/** A bill has come to be paid in full, or has stopped being so. Its row is locked. */
export const settlementChanged: EventType<{ actorId: ActorId; bill: Bill; entry: Entry }> = {
  name: 'bill.settlementChanged',
};

/** A bill's balance has moved, by an entry or by its cancelling. */
export const balanceChanged: EventType<{ billId: Id }> = { name: 'bill.balanceChanged' };

/** Asks whether someone is in the middle of paying a bill. */
export const paymentUnderWayWanted: EventType<{ billId: Id; give(): void }> = { name: 'bill.paymentUnderWayWanted' };

/** These ask which kinds of bill and of payout there are. Each domain that makes some answers. */
export const kindsWanted: EventType<{ give(kind: string): void }> = { name: 'bill.kindsWanted' };
export const payoutKindsWanted: EventType<{ give(kind: string): void }> = { name: 'entry.payoutKindsWanted' };

export interface PaymentsService extends HoldsPersonalData {
  /** Gives defaults until it is first saved. */
  account(): Promise<Account>;
  updateAccount(actorId: ActorId, changes: z.input<typeof accountChanges>): Promise<Account>;
  /** The IBAN without spaces. Throws `InvalidInput` on `field` if it is none. */
  checkIban(text: string, field: string): Promise<string>;
  /** Of bill. */
  kinds(): Promise<readonly string[]>;
  payoutKinds(): Promise<readonly string[]>;
  /** In the organisation's zone. */
  today(): Promise<LocalDate>;

  /** Numbers them without gaps, in the caller's unit of work. A record that has a bill already keeps that one. */
  issue(bills: readonly NewBill[]): Promise<readonly Bill[]>;
  /** Mails each payer who has an address that the bill is there. */
  announce(bills: readonly Bill[]): Promise<void>;
  get(id: Id): Promise<Bill>;
  getByIds(ids: readonly Id[]): Promise<readonly Bill[]>;
  findFor(originId: Id): Promise<Bill | undefined>;
  /** Like `findFor`, and locks it. Call it before locking the record itself, which is the order that a payment takes. */
  holdFor(originId: Id): Promise<Bill | undefined>;
  list(query?: z.input<typeof billQuery>): Promise<Page<Bill>>;
  /** For the domain that issued it. What has been paid is then owed to the payer. */
  cancel(actorId: ActorId, id: Id): Promise<Bill>;
  /** Like `cancel`, but what has been paid is kept. */
  writeOff(actorId: ActorId, id: Id): Promise<Bill>;
  /** Mails the payers of overdue bills a later deadline, at most three times. Gives the number of reminders. */
  remind(actorId: ActorId): Promise<number>;

  recordPayment(actorId: ActorId, billId: Id, input: z.input<typeof newEntry>): Promise<Entry>;
  /** Refuses more than has been paid. */
  recordRefund(actorId: ActorId, billId: Id, input: z.input<typeof newEntry>): Promise<Entry>;
  /** Undoes a payment or a refund that was booked by mistake, once. Its line of a statement waits again. */
  reverse(actorId: ActorId, entryId: Id, input: z.input<typeof reversal>): Promise<Entry>;
  /** Books once for each cause, however often it is called. */
  book(actorId: ActorId, billId: Id, movement: Movement): Promise<Entry>;
  /** The same for money that went out against no bill. */
  payOut(
    actorId: ActorId,
    payout: Pick<Entry, 'cause' | 'kind' | 'method'> & { readonly amount: Money; readonly bookedOn?: LocalDate },
  ): Promise<Entry>;
  /** Undoes a payout, once. For the domain that made it, which records why. */
  reversePayout(actorId: ActorId, entryId: Id): Promise<Entry>;
  getEntry(id: Id): Promise<Entry>;
  /** Oldest first. */
  entriesOf(billId: Id): Promise<readonly Entry[]>;
  ledger(query?: z.input<typeof entryQuery>): Promise<Page<Entry>>;
  /** What came in less what went out, on those days and between them. */
  totals(days: {
    readonly from?: LocalDate;
    readonly until?: LocalDate;
  }): Promise<readonly (Money & { readonly kind: string })[]>;

  /** All or nothing. Books exact matches, proposes likely ones, and skips the lines that it has seen. */
  importStatement(actorId: ActorId, input: z.input<typeof statementUpload>): Promise<z.output<typeof statementOutcome>>;
  getTransfer(id: Id): Promise<Transfer>;
  listTransfers(query?: z.input<typeof transferQuery>): Promise<Page<Transfer>>;
  assignTransfer(actorId: ActorId, id: Id, input: z.input<typeof assignment>): Promise<Transfer>;
  ignoreTransfer(actorId: ActorId, id: Id): Promise<Transfer>;
}
