import { type Id, type Instant, type LocalDate, weekdays } from '@guildhall/domain/kernel';
import { admissions, attendances, entryStates, offerStates, signUpStates } from '@guildhall/domain/shifts';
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

const hoursBefore = z
  .int()
  .min(1)
  .max(24 * 366);
const qualificationIds = z
  .array(field.id)
  .max(20)
  .overwrite((ids) => [...new Set(ids)])
  .readonly()
  .optional();

const eventFields = z.strictObject({
  name: field.line(100).min(1),
  description: field.text(4000).nullable(),
  timeZone: field.line(64).refine(isTimeZone, 'event.badTimeZone').describe('An IANA name, such as Europe/Madrid.'),
  startsOn: field.localDate,
  endsOn: field.localDate,
  buildStartsOn: field.localDate.nullish().describe('Days before `startsOn` are for building up.'),
  strikeEndsOn: field.localDate.nullish().describe('Days after `endsOn` are for clearing away.'),
  opensAt: field.instant.nullish().describe('Until then, nobody signs themselves up.'),
  opensHoursBefore: hoursBefore.nullish().describe('Each shift opens no sooner than this before its start.'),
  withdrawHoursBefore: hoursBefore.nullish().describe('From then on, only a coordinator takes a confirmed person off.'),
  noShowLimit: z.int().min(1).max(100).nullish().describe('With this many no-shows, nobody signs themselves up.'),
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
  tags: field.tags.optional(),
  qualificationIds: qualificationIds.describe('Each of its shifts requires these.'),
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
  qualificationIds: qualificationIds.describe("Required on top of the rota's."),
});
export const newShift = shiftFields.partial({ notes: true });
export const shiftChanges = field.changesTo(shiftFields);

export { weekdays };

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
  tags: field.tags.optional(),
  requiredIds: qualificationIds.describe("The shift's qualifications and its rota's."),
  opensAt: field.instant.nullish(),
  withdrawUntil: field.instant.nullish(),
  cancelledAt: field.instant.nullable(),
  version: field.version,
});
export type Shift = z.output<typeof shift>;

/** `search` looks in the title and the rota's name. */
export const shiftQuery = listQuery(['startsAt', 'title']).extend({
  rotaId: field.id.optional(),
  day: field.localDate.optional().describe("Only the shifts that start on this day in the event's zone."),
});

/** By the start: from 06:00, 12:00, 18:00 and midnight. */
export const timesOfDay = ['morning', 'afternoon', 'evening', 'night'] as const;

export const shiftSearch = shiftQuery.extend({
  timeOfDay: z.enum(timesOfDay).optional(),
  teamId: field.id.optional(),
  tag: field.line(30).optional(),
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

const waiver = field.reason.nullish().describe('Why someone who lacks a qualification gets the place even so.');
export const assignment = z.strictObject({ personId: field.id, waiver });
export const relocation = z.strictObject({ shiftId: field.id, waiver });
export const shiftChoice = z.strictObject({ shiftIds: z.array(field.id).min(1).max(50) });
export const attendance = z.strictObject({ attendance: z.enum(attendances) });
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
  checkedInAt: field.instant.nullish(),
  waiver,
  version: field.version,
});
export type SignUp = z.output<typeof signUp>;
export type SignUpWithShift = SignUp & { readonly shift: Shift };

/** `search` looks in the names of the shift, the rota and the event. */
export const signUpQuery = listQuery(['startsAt'], 'desc').extend({ state: z.enum(signUpStates).optional() });

export const eventCopy = z.strictObject({
  name: eventFields.shape.name,
  startsOn: field.localDate.describe('Every date moves by as many days as this one, and times of day stay.'),
});

export const availability = z.strictObject({ days: z.array(field.localDate).max(366).readonly() });

export const candidate = z.object({ personId: field.id, minutes: z.int().describe('On shifts of this event.') });
export type Candidate = z.output<typeof candidate>;
export const candidateQuery = listQuery(['minutes']).omit({ search: true });

export const earlyEntry = z.object({ personId: field.id, firstDay: field.localDate, shifts: z.int() });
export type EarlyEntry = z.output<typeof earlyEntry>;

export const newOffer = z.strictObject({
  recipientId: field.id.optional().describe('For a handover. If someone waits for the shift, it is theirs to have.'),
  wantedSignUpId: field.id.optional().describe('For a swap: the place that is asked for in return.'),
});

export const offer = z.object({
  id: field.id,
  signUpId: field.id,
  personId: field.id,
  recipientId: field.id,
  wantedSignUpId: field.id.nullable(),
  state: z.enum(offerStates),
  awaitedShiftIds: z.array(field.id).readonly().describe('The shifts whose coordinators have yet to agree.'),
  createdAt: field.instant,
});
export type Offer = z.output<typeof offer>;
export type OfferWithShifts = Offer & { readonly shift: Shift; readonly wantedShift: Shift | null };

export const ownHours = z.strictObject({
  teamId: field.id,
  eventId: field.id.nullish(),
  workedOn: field.localDate,
  hours: z.int().min(0).max(24),
  minutes: z.int().min(0).max(59).optional(),
  reason: field.line(200).min(1),
});
export const newHours = ownHours.extend({ personId: field.id });

export const hoursEntry = z.object({
  id: field.id,
  personId: field.id,
  teamId: field.id,
  eventId: field.id.nullable(),
  workedOn: field.localDate,
  minutes: z.int(),
  reason: z.string(),
  state: z.enum(entryStates),
});
export type HoursEntry = z.output<typeof hoursEntry>;

/** `search` looks in the reason. */
export const entryQuery = listQuery(['workedOn'], 'desc').extend({
  personId: field.id.optional(),
  teamId: field.id.optional(),
  state: z.enum(entryStates).optional(),
});

export const hoursQuery = listQuery(['worked', 'planned'], 'desc')
  .omit({ search: true })
  .extend({
    by: z.enum(['person', 'team']).default('person'),
    eventId: field.id.optional(),
    teamId: field.id.optional(),
    personId: field.id.optional(),
    year: z.int().min(1900).max(9000).optional().describe('In which a shift starts, by UTC, or an entry was worked.'),
  });

/** In minutes of elapsed time, for one person or team. */
export const hours = z.object({
  id: field.id,
  worked: z.int().describe('Confirmed shifts that are over, and approved entries.'),
  planned: z.int().describe('Confirmed shifts that are not.'),
  noShows: z.int(),
});
export type Hours = z.output<typeof hours>;

/** Where a calendar finds the feed with this secret. */
export const feedPath = (secret: string): string => `/shifts/feeds/${secret}/shifts.ics`;

/** Which teams' records a reader gets: with `teamIds` only those, and never those of `except`. */
export interface TeamReach {
  readonly teamIds?: readonly Id[];
  readonly except: readonly Id[];
}

/** Narrows a search of shifts beyond what its reader asks for. */
export interface Outlook extends TeamReach {
  /** Only those that have not started, have a place free, and that this person qualifies for and has time for. */
  readonly takerId?: Id;
  /** What becomes of those that the taker has signed up for. By default they are left out. */
  readonly own?: 'kept' | 'leftOut';
  readonly endingAfter?: Instant;
}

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
  /** Throws as `readFeed` does. */
  feedOwner(secret: string): Promise<Id>;
  /** The owner's confirmed and pending sign-ups. Throws `NotFound` unless the secret is an active person's. */
  readFeed(secret: string): Promise<readonly SignUpWithShift[]>;
}

/** All of shifts, as the site has it. Its reads cost what they give, however large the event. */
export interface StaffingService extends ShiftsService {
  search(eventId: Id, query: z.input<typeof shiftSearch>, outlook: Outlook): Promise<Page<Shift>>;
  /** The days on which shifts start, in order. */
  daysOf(eventId: Id, reach: TeamReach, rotaId?: Id): Promise<readonly LocalDate[]>;
  /** Every shift that is under way at some time of the day. */
  dayOf(eventId: Id, day: LocalDate, reach: TeamReach): Promise<readonly Shift[]>;
  /** Like `coverage`, with only the most urgent gaps, and the number of all. */
  overview(
    eventId: Id,
    mostGaps: number | undefined,
    reach: TeamReach,
  ): Promise<Coverage & { readonly gapCount: number }>;
  /** The events that are not over, soonest first. Clearing away counts as part of one. */
  currentEvents(): Promise<readonly ShiftEvent[]>;
  /** In events that are not over. */
  rotasOfTeam(teamId: Id): Promise<readonly Rota[]>;
  /** Copies rotas and shifts to new dates, without their people. */
  copyEvent(actorId: ActorId, id: Id, input: z.input<typeof eventCopy>, except: readonly Id[]): Promise<ShiftEvent>;
  /** Adds shifts to one rota. */
  createMany(actorId: ActorId, rotaId: Id, inputs: readonly z.input<typeof newShift>[]): Promise<readonly Shift[]>;

  /** The person's confirmed, pending and waiting sign-ups that are not over. */
  liveSignUpsOf(personId: Id): Promise<readonly SignUp[]>;
  /** These people's confirmed and pending sign-ups that are not over, earliest first. */
  placesOfPeople(personIds: readonly Id[]): Promise<readonly SignUpWithShift[]>;
  /** All of them, or none. */
  signUpForAll(personId: Id, input: z.input<typeof shiftChoice>): Promise<readonly SignUp[]>;
  /** Gives someone a place on another shift instead, and tells them once. */
  moveSignUp(actorId: ActorId, id: Id, input: z.input<typeof relocation>): Promise<SignUp>;
  recordAttendance(actorId: ActorId, id: Id, input: z.input<typeof attendance>): Promise<SignUp>;
  /** The ids of those live sign-ups whose holders lack a qualification on the day, and have no waiver. */
  unqualified(signUps: readonly SignUpWithShift[]): Promise<readonly Id[]>;
  /** Those who are available that day, qualified and free, with the fewest hours first. */
  candidates(shiftId: Id, query?: z.input<typeof candidateQuery>): Promise<Page<Candidate>>;
  /** Those who are confirmed for a shift before the event's first day, earliest first. */
  earlyEntries(eventId: Id, reach: TeamReach): Promise<readonly EarlyEntry[]>;
  /** Everyone who holds a place on a shift that is not over. */
  bookedIds(reach: TeamReach): Promise<readonly Id[]>;
  availabilityOf(personId: Id, eventId: Id): Promise<z.output<typeof availability>>;
  setAvailability(
    personId: Id,
    eventId: Id,
    input: z.input<typeof availability>,
  ): Promise<z.output<typeof availability>>;

  getOffer(id: Id): Promise<OfferWithShifts>;
  /** Those that the person has made or been made, and that can still be completed. */
  offersOf(personId: Id): Promise<readonly OfferWithShifts[]>;
  /** The accepted ones that wait for this shift's coordinators. */
  offersAwaiting(shiftId: Id): Promise<readonly OfferWithShifts[]>;
  /** Whether a handover would go to the waiting list. */
  isAwaited(signUpId: Id): Promise<boolean>;
  /** The place stays its holder's until the offer is completed. */
  makeOffer(actorId: ActorId, signUpId: Id, input: z.input<typeof newOffer>): Promise<Offer>;
  /** Completes it, unless a rota's coordinators confirm its sign-ups. Both places change together, or neither. */
  acceptOffer(actorId: ActorId, id: Id): Promise<Offer>;
  /** Agrees for some of the shifts that it awaits. The last agreement completes it. */
  approveOffer(actorId: ActorId, id: Id, shiftIds: readonly Id[]): Promise<Offer>;
  closeOffer(actorId: ActorId, id: Id, outcome: 'declined' | 'refused' | 'withdrawn'): Promise<Offer>;
  /** Closes those whose shift has started, or whose place has gone. A job does this by itself. */
  expireOffers(): Promise<void>;

  hours(query: z.input<typeof hoursQuery>, reach: TeamReach): Promise<Page<Hours>>;
  getHoursEntry(id: Id): Promise<HoursEntry>;
  listHoursEntries(query: z.input<typeof entryQuery>, reach: TeamReach): Promise<Page<HoursEntry>>;
  /** It counts once a coordinator has approved it. */
  reportHours(personId: Id, input: z.input<typeof ownHours>): Promise<HoursEntry>;
  addHours(actorId: ActorId, input: z.input<typeof newHours>): Promise<HoursEntry>;
  decideHours(actorId: ActorId, id: Id, outcome: 'approved' | 'rejected'): Promise<HoursEntry>;
  deleteHours(actorId: ActorId, id: Id): Promise<void>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenShifts
  extends Pick<
    StaffingService,
    | 'get'
    | 'getByIds'
    | 'getRota'
    | 'getRotasByIds'
    | 'getSignUp'
    | 'getOffer'
    | 'getHoursEntry'
    | 'rotasOfTeam'
    | 'unqualified'
  > {
  listRotas(eventId: Id, query?: z.input<typeof rotaQuery>): Promise<Page<Rota>>;
  search(eventId: Id, query: z.input<typeof shiftSearch>, view?: Omit<Outlook, keyof TeamReach>): Promise<Page<Shift>>;
  /** Like `search`, in the teams that the reader manages. */
  searchManaged: SeenShifts['search'];
  daysOf(eventId: Id, rotaId?: Id): Promise<readonly LocalDate[]>;
  dayOf(eventId: Id, day: LocalDate): Promise<readonly Shift[]>;
  overview(eventId: Id, mostGaps: number | undefined): ReturnType<StaffingService['overview']>;
  signUpsFor(shifts: readonly Shift[]): Promise<readonly SignUp[]>;
  /** Someone's confirmed places on shifts that are not over. */
  placesOf(personId: Id): Promise<readonly SignUpWithShift[]>;

  // These give nothing of a team that the reader does not manage.
  candidates(shift: Shift, query?: z.input<typeof candidateQuery>): Promise<Page<Candidate>>;
  offersAwaiting(shift: Shift): Promise<readonly OfferWithShifts[]>;
  earlyEntries(eventId: Id): Promise<readonly EarlyEntry[]>;
  /** With the reader's own `personId`, these two give all of their own. */
  hours(query: z.input<typeof hoursQuery>): Promise<Page<Hours>>;
  listHoursEntries(query: z.input<typeof entryQuery>): Promise<Page<HoursEntry>>;

  // These give the reader's own.
  listSignUps(query?: z.input<typeof signUpQuery>): Promise<Page<SignUpWithShift>>;
  /** Like `upcoming`, without the shifts. */
  ownSignUps(): Promise<readonly SignUp[]>;
  upcoming(): Promise<readonly SignUpWithShift[]>;
  offers(): Promise<readonly OfferWithShifts[]>;
  availability(eventId: Id): Promise<z.output<typeof availability>>;
}

export type GuardedShifts = Guarded<
  StaffingService,
  SeenShifts,
  | ('getEvent' | 'getEventsByIds' | 'listEvents' | 'currentEvents')
  | ('signUp' | 'signUpForAll' | 'setAvailability' | 'reportHours' | 'isAwaited')
  | ('feedIssuedAt' | 'issueFeed' | 'revokeFeed' | 'feedOwner' | 'readFeed')
>;
