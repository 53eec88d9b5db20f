import type { Id } from '@guildhall/domain/kernel';
import {
  batchStates,
  faults,
  matches,
  orderStates,
  participations,
  runCauses,
  runStates,
  ticketStates,
  vendorNames,
} from '@guildhall/domain/tickets';
import { z } from 'zod';
import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

const year = z.int().min(2000).max(2200);
const percent = z.number().min(0).max(100);

const eventFields = z.strictObject({
  name: field.line(100).min(1),
  year,
  endsOn: field.localDate,
  salesEndOn: field.localDate.nullable().describe('Sales are projected up to this day.'),
  capacity: z.int().min(1).max(10_000_000).nullable(),
  feePercent: percent.nullable().describe('What the vendor and the card processor keep of each payment.'),
  feePerTicket: field.money.nullable(),
  taxPercent: percent.nullable().describe('Prices include it. Null takes the tax that the vendor reports.'),
});
export const newTicketEvent = eventFields.partial().required({ name: true, year: true, endsOn: true });
export const ticketEventChanges = field.changesTo(eventFields);

export const ticketEvent = z.object({
  id: field.id,
  ...eventFields.shape,
  currency: z.string(),
  version: field.version,
});
export type TicketEvent = z.output<typeof ticketEvent>;

const secret = field
  .line(300)
  .min(1)
  .refine((text) => /^[!-~]*$/.test(text), 'validation.format');
const slug = field
  .line(100)
  .min(1)
  .refine((text) => /^([a-z0-9][\w.-]*)?$/i.test(text), 'ticketVendor.badSlug');
/** The key is sent to it, so plain HTTP will do only on this machine. */
const origin = field
  .line(200)
  .overwrite((text) => text.replace(/\/+$/, '').toLowerCase())
  .refine(
    (text) =>
      /^(https:\/\/[a-z0-9]([a-z0-9.-]*[a-z0-9])?|http:\/\/(localhost|127\.0\.0\.1))(:[1-9]\d{0,4})?$/.test(text),
    'ticketVendor.badUrl',
  );

export const pretixAccount = z.strictObject({
  url: origin.default('https://pretix.eu'),
  organizer: slug,
  event: slug,
  token: secret,
  donationProducts: z.array(field.line(200).min(1)).max(20).readonly().default([]).describe('By name.'),
});

export const ticketTailorAccount = z.strictObject({
  url: origin.default('https://api.tickettailor.com'),
  eventCode: field.line(40).refine((text) => /^ev_\d+$/.test(text), 'ticketVendor.badEventCode'),
  apiKey: secret,
  signingSecret: secret.nullish().describe('Of the webhook. Without it, changes are found by polling alone.'),
});

export const run = z.object({
  id: field.id,
  cause: z.enum(runCauses),
  state: z.enum(runStates),
  startedAt: field.instant,
  read: z.int().describe('This and the next two count tickets.'),
  added: z.int(),
  changed: z.int(),
  fault: z.enum(faults).nullable(),
});
export type Run = z.output<typeof run>;

export const syncStatus = z.object({
  connection: z
    .object({
      vendor: z.enum(vendorNames),
      url: z.string(),
      vendorEvent: z.string(),
      donationProducts: z.array(z.string()).readonly(),
      ticketTypes: z.array(z.object({ id: z.string(), name: z.string() })).readonly(),
      takesWebhooks: z.boolean(),
      isPolled: z.boolean().describe('Polling stops 90 days after the event.'),
    })
    .nullable(),
  runs: z.array(run).readonly().describe('The latest, newest first.'),
});
export type SyncStatus = z.output<typeof syncStatus>;

const named = { name: z.string().nullable(), email: z.string().nullable(), personId: field.id.nullable() };

export const ticket = z.object({
  id: field.id,
  eventId: field.id,
  reference: z.string(),
  type: z.string().nullable(),
  state: z.enum(ticketStates),
  checkedIn: z.boolean(),
  ...named,
  match: z.enum(matches),
  order: z.object({
    reference: z.string(),
    state: z.enum(orderStates),
    soldOn: field.localDate,
    revenue: z.int().describe('Of the whole order.'),
    ...named,
  }),
});
export type Ticket = z.output<typeof ticket>;

/** `search` looks in the attendee's name and address, and in the reference. */
export const ticketQuery = listQuery(['name', 'type']).extend({
  state: z.enum(ticketStates).optional(),
  match: z
    .enum([...matches, 'waiting'])
    .optional()
    .describe('`waiting` is the queue: unmatched, and not void.'),
  personId: field.id.optional(),
});

export const holderChoice = z.strictObject({
  personId: field.id.nullable().describe('Null for a guest who is no member.'),
});

/** A row of an attendee list. */
export const attendee = z.strictObject({
  name: field.line(200).min(1).optional(),
  email: field.email.optional(),
  type: field.line(200).min(1).optional(),
  state: z.enum(ticketStates).optional(),
  checkedIn: z.boolean().optional(),
  price: field.money.optional(),
  soldOn: field.localDate.optional(),
  year,
  reference: field.line(100).min(1).optional(),
});
export type Attendee = z.output<typeof attendee>;

const figures = z.object({ sold: z.int(), revenue: z.int(), fees: z.int(), tax: z.int(), donations: z.int() });

/** Of paid orders, in the event's currency. Revenue includes its tax, and leaves out refunds and donations. */
export const sales = z.object({
  total: figures,
  projected: figures.describe('What is still to come.'),
  weeks: z.array(z.object({ startsOn: field.localDate, actual: figures, projected: figures })).readonly(),
  types: z.array(z.object({ type: z.string().nullable(), sold: z.int() })).readonly(),
  checkedIn: z.int(),
  waiting: z.int().describe('Tickets in the queue.'),
  participation: z.record(z.enum(participations), z.int()),
});
export type Sales = z.output<typeof sales>;

/** One person's year. */
export const standing = z.object({
  event: ticketEvent.pick({ id: true, name: true, year: true }),
  isOver: z.boolean(),
  participation: z.enum(participations).nullable(),
  tickets: z
    .array(ticket.pick({ id: true, type: true, state: true }).extend({ orderReference: z.string() }))
    .readonly(),
});
export type Standing = z.output<typeof standing>;

export const declaration = z.strictObject({ notAttending: z.boolean() });

export const newCodeBatch = z.strictObject({
  campaignId: field.id,
  count: z.int().min(1).max(2000),
  percent: z.int().min(1).max(100).nullish().describe('Give this or `amount`.'),
  amount: field.money.nullish(),
  ticketType: field.line(100).min(1).nullish().describe("The vendor's id. Without it, a code is good for every type."),
  validUntil: field.localDate.nullish(),
});

export const codeBatch = z.object({
  id: field.id,
  campaignId: field.id,
  count: z.int(),
  made: z.int(),
  state: z.enum(batchStates),
  fault: z.enum(faults).nullable(),
});
export type CodeBatch = z.output<typeof codeBatch>;

/** `test`, `sync`, `makeCodes` and `poll` talk to the vendor, and refuse to do so inside a unit of work. */
export interface TicketsService extends HoldsPersonalData {
  /** Latest first. */
  events(): Promise<readonly TicketEvent[]>;
  /** The next that is not over, or else the last. */
  currentEvent(): Promise<TicketEvent | undefined>;
  getEvent(id: Id): Promise<TicketEvent>;
  createEvent(actorId: ActorId, input: z.input<typeof newTicketEvent>): Promise<TicketEvent>;
  updateEvent(actorId: ActorId, id: Id, changes: z.input<typeof ticketEventChanges>): Promise<TicketEvent>;
  /** With its tickets, its participation and its lines in open budget years. Nothing changes at the vendor. */
  deleteEvent(actorId: ActorId, id: Id): Promise<void>;

  /** Once the vendor has given some orders, they replace those that came from elsewhere. */
  connectPretix(actorId: ActorId, eventId: Id, input: z.input<typeof pretixAccount>): Promise<void>;
  connectTicketTailor(actorId: ActorId, eventId: Id, input: z.input<typeof ticketTailorAccount>): Promise<void>;
  /** The tickets stay as they are. */
  disconnect(actorId: ActorId, eventId: Id): Promise<void>;
  /** Gives the event's name at the vendor, or throws the rule violation `ticketFault.<fault>`. */
  test(eventId: Id): Promise<string>;
  /** The password that pretix must send with a webhook. */
  webhookPassword(eventId: Id): Promise<string | undefined>;
  /** Refuses a webhook that is not the vendor's. It takes no more from one than which order to ask about. */
  receive(eventId: Id, text: string, proof: string): Promise<void>;
  /** Queues a sync. A `resync` reads everything again. */
  requestSync(actorId: ActorId, eventId: Id, cause: 'request' | 'resync'): Promise<void>;
  /** Gives the run, failed or not. Undefined if another is under way, or there is nothing to do. */
  sync(eventId: Id, cause: Run['cause']): Promise<Run | undefined>;
  /** Syncs the events that are followed, and makes the codes that wait. */
  poll(): Promise<void>;
  status(eventId: Id): Promise<SyncStatus>;

  get(id: Id): Promise<Ticket>;
  getByIds(ids: readonly Id[]): Promise<readonly Ticket[]>;
  list(eventId: Id, query?: z.input<typeof ticketQuery>): Promise<Page<Ticket>>;
  /** Of every year, for an export. */
  listAll(paging: { readonly limit: number; readonly offset: number }): Promise<Page<Ticket>>;
  /** What has been imported for the year. Undefined if its tickets come from a vendor. */
  listed(year: number): Promise<readonly (Attendee & { readonly id: Id })[] | undefined>;
  /** Adds rows, and changes those whose reference the year has. A year with no event gets one. */
  importList(actorId: ActorId, rows: readonly z.input<typeof attendee>[]): Promise<void>;
  setHolder(actorId: ActorId, id: Id, input: z.input<typeof holderChoice>): Promise<Ticket>;
  /** Undoes `setHolder`, so that the address decides again. */
  resetHolder(actorId: ActorId, id: Id): Promise<Ticket>;
  sales(eventId: Id): Promise<Sales>;
  /** Brings matches and the budget up to date, for events that are followed. */
  tend(): Promise<void>;

  /** The current event, and those that the person had a part in. Latest first. */
  standingsOf(personId: Id): Promise<readonly Standing[]>;
  /** Refused once the event is over, and for someone who holds a valid ticket or has attended. */
  declare(personId: Id, eventId: Id, input: z.input<typeof declaration>): Promise<void>;
  /** The people in each state. */
  participants(eventId: Id): Promise<Record<NonNullable<Standing['participation']>, readonly Id[]>>;

  /** Queues the making. Each code joins the campaign once the vendor has it. */
  orderCodes(actorId: ActorId, eventId: Id, input: z.input<typeof newCodeBatch>): Promise<CodeBatch>;
  makeCodes(batchId: Id): Promise<void>;
  codeBatchesOf(campaignId: Id): Promise<readonly CodeBatch[]>;
}
