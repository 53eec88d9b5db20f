import type { Id, Instant } from '@guildhall/domain/kernel';
import { admissions, signUpStates } from '@guildhall/domain/shifts';
import { z } from 'zod';
import {
  type ActorId,
  field,
  type Guarded,
  type HoldsPersonalData,
  isTimeZone,
  listQuery,
  type Page,
} from '../kernel/index.ts';

const eventFields = z.strictObject({
  name: field.line(100).min(1),
  description: field.text(4000).nullable(),
  timeZone: field.line(64).refine(isTimeZone, 'event.badTimeZone').describe('An IANA name, such as Europe/Madrid.'),
  startsOn: field.localDate,
  endsOn: field.localDate,
});
export const newEvent = eventFields.partial({ description: true });
export const eventChanges = field.changesTo(eventFields);
export const shiftEvent = z.object({ id: field.id, ...eventFields.shape, version: field.version });
export type ShiftEvent = z.output<typeof shiftEvent>;

/** `search` looks in the name. */
export const eventQuery = listQuery(['startsOn', 'name'], 'desc');

const rotaFields = z.strictObject({
  name: field.line(100).min(1),
  description: field.text(4000).nullable(),
  teamId: field.id,
  admission: z.enum(admissions).describe('An open rota confirms sign-ups at once.'),
});
/** A rota is by approval unless it says otherwise. */
export const newRota = rotaFields.partial({ description: true, admission: true });
export const rotaChanges = field.changesTo(rotaFields);
export const rota = z.object({ id: field.id, eventId: field.id, ...rotaFields.shape, version: field.version });
export type Rota = z.output<typeof rota>;

/** `search` looks in the name. */
export const rotaQuery = listQuery(['name']);

const shiftFields = z.strictObject({
  title: field.line(200).min(1),
  notes: field.text(4000).nullable(),
  startsAt: field.instant,
  endsAt: field.instant,
  minimum: z.int().min(0).max(1000),
  maximum: z.int().min(1).max(1000),
});
export const newShift = shiftFields.partial({ notes: true });
export const shiftChanges = field.changesTo(shiftFields);

export const weekdays = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;
const timeOfDay = z.string().refine((time) => /^([01]\d|2[0-3]):[0-5]\d$/.test(time), 'shift.badTime');

export const newSeries = newShift.omit({ startsAt: true, endsAt: true }).extend({
  firstDay: field.localDate,
  lastDay: field.localDate,
  weekdays: z.array(z.enum(weekdays)).min(1).max(7).optional().describe('By default, every day.'),
  startTime: timeOfDay.describe("In the event's zone, as `22:00`."),
  endTime: timeOfDay.describe('If it is not after `startTime`, it is on the next day.'),
  perDay: z
    .int()
    .min(1)
    .max(48)
    .optional()
    .describe('How many shifts of that length follow one another. By default, 1.'),
});

/** A shift, with where it belongs and how many have signed up. */
export const shift = z.object({
  id: field.id,
  ...shiftFields.shape,
  rotaId: field.id,
  rotaName: z.string(),
  teamId: field.id,
  admission: z.enum(admissions),
  eventId: field.id,
  eventName: z.string(),
  timeZone: z.string(),
  confirmed: z.int(),
  pending: z.int(),
  waiting: z.int(),
  cancelledAt: field.instant.nullable(),
  version: field.version,
});
export type Shift = z.output<typeof shift>;

/** `search` looks in the title and the rota's name. */
export const shiftQuery = listQuery(['startsAt', 'title']).extend({
  rotaId: field.id.optional(),
  day: field.localDate.optional().describe("Only the shifts that start on this day in the event's zone."),
});

export const coverage = z.object({
  days: z.array(field.localDate),
  rotas: z
    .array(
      z.object({
        id: field.id,
        name: z.string(),
        cells: z.array(z.object({ day: field.localDate, shifts: z.int(), needed: z.int(), covered: z.int() })),
      }),
    )
    .describe('The rota with the most urgent gap comes first.'),
  gaps: z.array(shift).describe('By people missing for each hour until the start, highest first.'),
});
export type Coverage = z.output<typeof coverage>;

export const assignment = z.strictObject({ personId: field.id });
export const explanation = z.strictObject({ reason: field.reason.nullish() });

export const signUp = z.object({
  id: field.id,
  shiftId: field.id,
  personId: field.id,
  state: z.enum(signUpStates),
  reason: z.string().nullable(),
  startsAt: field.instant,
  endsAt: field.instant,
  createdAt: field.instant,
  version: field.version,
});
export type SignUp = z.output<typeof signUp>;
export type SignUpWithShift = SignUp & { readonly shift: Shift };

/** `search` looks in the names of the shift, the rota and the event. */
export const signUpQuery = listQuery(['startsAt'], 'desc').extend({ state: z.enum(signUpStates).optional() });

/** Wherever a method takes `except`, it leaves out the rotas of those teams. */
export interface ShiftsService extends HoldsPersonalData {
  getEvent(id: Id): Promise<ShiftEvent>;
  getEventsByIds(ids: readonly Id[]): Promise<readonly ShiftEvent[]>;
  listEvents(query?: z.input<typeof eventQuery>): Promise<Page<ShiftEvent>>;
  createEvent(actorId: ActorId, input: z.input<typeof newEvent>): Promise<ShiftEvent>;
  /** Refuses another time zone while the event has shifts. */
  updateEvent(actorId: ActorId, id: Id, changes: z.input<typeof eventChanges>): Promise<ShiftEvent>;
  /** Cancels the shifts that are not over, then removes the event and all that is in it for good. */
  deleteEvent(actorId: ActorId, id: Id): Promise<void>;

  getRota(id: Id): Promise<Rota>;
  getRotasByIds(ids: readonly Id[]): Promise<readonly Rota[]>;
  listRotas(eventId: Id, query?: z.input<typeof rotaQuery>, except?: readonly Id[]): Promise<Page<Rota>>;
  createRota(actorId: ActorId, eventId: Id, input: z.input<typeof newRota>): Promise<Rota>;
  updateRota(actorId: ActorId, id: Id, changes: z.input<typeof rotaChanges>): Promise<Rota>;
  /** Like `deleteEvent`, for one rota. */
  deleteRota(actorId: ActorId, id: Id): Promise<void>;

  get(id: Id): Promise<Shift>;
  getByIds(ids: readonly Id[]): Promise<readonly Shift[]>;
  /** Every shift of the event that is not cancelled, earliest first. */
  schedule(eventId: Id, except?: readonly Id[]): Promise<readonly Shift[]>;
  /** A page of the schedule. */
  list(eventId: Id, query?: z.input<typeof shiftQuery>, except?: readonly Id[]): Promise<Page<Shift>>;
  coverage(eventId: Id, except?: readonly Id[]): Promise<Coverage>;
  create(actorId: ActorId, rotaId: Id, input: z.input<typeof newShift>): Promise<Shift>;
  /** The shifts keep their local times across midnight and clock changes. Those already over are left out. */
  createSeries(actorId: ActorId, rotaId: Id, input: z.input<typeof newSeries>): Promise<readonly Shift[]>;
  /** Sign-ups move with the shift. Refuses times that would double-book someone who has a place. */
  update(actorId: ActorId, id: Id, changes: z.input<typeof shiftChanges>): Promise<Shift>;
  /** Also cancels its sign-ups, and tells those people. */
  cancel(actorId: ActorId, id: Id, input?: z.input<typeof explanation>): Promise<Shift>;

  getSignUp(id: Id): Promise<SignUpWithShift>;
  /** In the order that they were made, which is the order of the waiting list. */
  signUpsFor(shiftIds: readonly Id[]): Promise<readonly SignUp[]>;
  listSignUps(personId: Id, query?: z.input<typeof signUpQuery>): Promise<Page<SignUpWithShift>>;
  /** The person's confirmed, pending and waiting sign-ups for shifts that are not over, earliest first. */
  upcomingOf(personId: Id): Promise<readonly SignUpWithShift[]>;
  /** Confirmed on an open rota, pending on another, and waiting if the shift is full. A clash names the other shift. */
  signUp(personId: Id, shiftId: Id): Promise<SignUp>;
  /** Gives someone a free place, confirmed. */
  assign(actorId: ActorId, shiftId: Id, input: z.input<typeof assignment>): Promise<SignUp>;
  confirmSignUp(actorId: ActorId, id: Id): Promise<SignUp>;
  refuseSignUp(actorId: ActorId, id: Id, input?: z.input<typeof explanation>): Promise<SignUp>;
  withdrawSignUp(actorId: ActorId, id: Id): Promise<SignUp>;
  cancelSignUp(actorId: ActorId, id: Id, input?: z.input<typeof explanation>): Promise<SignUp>;
  /** Only after the shift. */
  markNoShow(actorId: ActorId, id: Id): Promise<SignUp>;
  /** Reminds each confirmed person once, within the day before their shift. Gives the number reminded. */
  sendReminders(): Promise<number>;

  /** When the person's calendar feed was made, or null if they have none. */
  feedIssuedAt(personId: Id): Promise<Instant | null>;
  /** Replaces any earlier feed. The secret cannot be read again. */
  issueFeed(personId: Id): Promise<{ readonly secret: string }>;
  revokeFeed(personId: Id): Promise<void>;
  /** The owner's confirmed and pending sign-ups. Throws `NotFound` unless the secret is an active person's. */
  readFeed(secret: string): Promise<readonly SignUpWithShift[]>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenShifts
  extends Pick<ShiftsService, 'get' | 'getByIds' | 'getRota' | 'getRotasByIds' | 'getSignUp'> {
  listRotas(eventId: Id, query?: z.input<typeof rotaQuery>): Promise<Page<Rota>>;
  schedule(eventId: Id): Promise<readonly Shift[]>;
  list(eventId: Id, query?: z.input<typeof shiftQuery>): Promise<Page<Shift>>;
  coverage(eventId: Id): Promise<Coverage>;
  signUpsFor(shifts: readonly Shift[]): Promise<readonly SignUp[]>;
  /** These two give the reader's own. */
  listSignUps(query?: z.input<typeof signUpQuery>): Promise<Page<SignUpWithShift>>;
  upcoming(): Promise<readonly SignUpWithShift[]>;
}

export type GuardedShifts = Guarded<
  ShiftsService,
  SeenShifts,
  'getEvent' | 'getEventsByIds' | 'listEvents' | 'signUp' | 'feedIssuedAt' | 'issueFeed' | 'revokeFeed' | 'readFeed'
>;
