import type { Id, Instant } from '@guildhall/domain/kernel';
import type {
  Account,
  CodeBatch,
  Connection,
  Day,
  Discount,
  Mark,
  Order,
  OrderFacts,
  Run,
  Takings,
  Ticket,
  TicketEvent,
  TicketFacts,
  TicketType,
  VendorName,
} from '@guildhall/domain/tickets';
import type { z } from 'zod';
import type { ticketQuery } from '../contracts/tickets.ts';
import type { Page, Repository, Vault } from '../kernel/index.ts';

export interface ReportedOrder extends OrderFacts {
  readonly placedAt: Instant;
  readonly tickets: readonly TicketFacts[];
}

export interface Report {
  readonly orders: readonly ReportedOrder[];
  readonly usedCodes: readonly string[];
  /** Where the next run can start, provided that this one reads to the end. */
  readonly cursor?: string | undefined;
}

/** One event at a vendor. Each method throws a `VendorFault`. Amounts are in the smallest unit of its currency. */
export interface Gateway {
  describe(): Promise<{
    readonly name: string;
    readonly currency: string;
    readonly ticketTypes: readonly TicketType[];
  }>;
  /**
   * What has changed since the cursor, or with none everything, a part at a time. With `hinted`, those orders are all
   * that it must give. An order may come twice.
   */
  read(from: {
    readonly cursor: string | null;
    readonly hinted?: readonly string[] | undefined;
  }): AsyncIterable<Report>;
  /** Safe to repeat with the same codes. */
  makeCodes(codes: readonly string[], discount: Discount): Promise<void>;
}

export interface Vendor {
  open(account: Account, key: string, currency: string): Gateway;
  /** The orders of this event that a webhook names, or undefined if its proof is wrong or old. */
  readWebhook(
    webhook: { readonly text: string; readonly proof: string },
    expected: { readonly vendorEvent: string; readonly secret: string; readonly now: Instant },
  ): readonly string[] | undefined;
}

export type EventRepository = Pick<
  Repository<TicketEvent>,
  'get' | 'lock' | 'all' | 'insert' | 'update' | 'purge' | 'mask'
>;

interface KeptRepository<Row> extends Pick<Repository<Row>, 'get' | 'getByIds' | 'insertMany' | 'updateMany' | 'mask'> {
  withReferences(eventId: Id, source: string, references: readonly string[]): Promise<readonly Row[]>;
  /** In every event. */
  withEmails(emails: readonly string[]): Promise<readonly Row[]>;
  ofPeople(personIds: readonly Id[]): Promise<readonly Row[]>;
  emailsIn(eventId: Id): Promise<readonly string[]>;
}

export interface OrderRepository extends KeptRepository<Order> {
  sourcesIn(eventId: Id): Promise<readonly string[]>;
  /** With their tickets. */
  purgeSource(eventId: Id, source: string): Promise<void>;
  /** Of paid orders, earliest first. */
  takingsByDay(eventId: Id): Promise<readonly Day<Takings>[]>;
}

export interface TicketRepository extends KeptRepository<Ticket> {
  list(query: z.output<typeof ticketQuery> & { readonly eventId?: Id }): Promise<Page<Ticket>>;
  ofEvent(eventId: Id): Promise<readonly Ticket[]>;
  /** Valid tickets of paid orders, the most sold first. */
  soldByType(eventId: Id): Promise<readonly { readonly type: string | null; readonly sold: number }[]>;
  countCheckedIn(eventId: Id): Promise<number>;
  countWaiting(eventId: Id): Promise<number>;
  /** Of valid tickets. */
  holderIds(eventId: Id): Promise<readonly Id[]>;
}

type MarkKey = Pick<Mark, 'eventId' | 'personId'>;

export interface MarkRepository extends Pick<Repository<Mark, MarkKey>, 'insert' | 'purge' | 'reassign'> {
  ofEvent(eventId: Id): Promise<readonly Mark[]>;
  ofPerson(personId: Id): Promise<readonly Mark[]>;
  markAttended(keys: readonly MarkKey[]): Promise<void>;
  purgeDeclarations(keys: readonly MarkKey[]): Promise<void>;
}

export interface RunRepository extends Pick<Repository<Run>, 'get' | 'insert' | 'update'> {
  /** Newest first. */
  ofEvent(eventId: Id): Promise<readonly Run[]>;
  purgeAllBut(eventId: Id, newest: number): Promise<void>;
}

export interface BatchRepository extends Pick<Repository<CodeBatch>, 'find' | 'lock' | 'insert' | 'update'> {
  ofCampaign(campaignId: Id): Promise<readonly CodeBatch[]>;
  inState(state: CodeBatch['state']): Promise<readonly CodeBatch[]>;
}

export interface TicketsPorts {
  readonly ticketEvents: EventRepository;
  readonly connections: Pick<Repository<Connection>, 'find' | 'lock' | 'all' | 'upsert' | 'update' | 'purge'>;
  readonly orders: OrderRepository;
  readonly tickets: TicketRepository;
  readonly marks: MarkRepository;
  readonly runs: RunRepository;
  readonly batches: BatchRepository;
  /** Loads its adapter on first use. */
  vendorCalled(name: VendorName): Promise<Vendor>;
  readonly vault: Vault;
  /** Unguessable capitals and digits, none of which look alike. */
  randomCode(length: number): string;
}
