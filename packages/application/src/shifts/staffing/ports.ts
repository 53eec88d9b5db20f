import type { Id, Instant, LocalDate } from '@guildhall/domain/kernel';
import type { Availability, HoursEntry, Offer, Period, Rota, ShiftEvent, SignUp } from '@guildhall/domain/shifts';
import type { z } from 'zod';
import type { Candidate, entryQuery, Hours, hoursQuery, Outlook, TeamReach } from '../../contracts/shifts.ts';
import type { ListQuery, Page, Repository } from '../../kernel/index.ts';
import type { CountedShift, EventRepository, RotaRepository, ShiftsPorts, SignUpRepository } from '../ports.ts';

/** Some of an event's shifts that are not cancelled. */
export interface Selection {
  readonly eventId: Id;
  /** Without it, all of them. */
  readonly rotaIds?: readonly Id[];
  /** Of these, only the shifts that have ended by `now`. */
  readonly closedRotaIds?: readonly Id[];
  readonly now: Instant;
}

export interface ShiftFilters extends Selection {
  readonly from?: Instant;
  readonly until?: Instant;
  /** Ascending pairs. A shift must start from the first of some pair, and before its second. */
  readonly windows?: readonly Instant[];
  readonly endingAfter?: Instant;
  /** As in `Outlook`. They have each of `creditIds` until the instant at the same place in `creditEnds`. */
  readonly takerId?: Id;
  readonly creditIds?: readonly Id[];
  readonly creditEnds?: readonly Instant[];
  readonly own?: Outlook['own'];
}

export interface CoverageCell {
  readonly rotaId: Id;
  /** The place of its day among those that were given. */
  readonly day: number;
  readonly shifts: number;
  readonly needed: number;
  readonly covered: number;
  readonly gaps: number;
  /** Of its most urgent gap, as `gapsIn` reckons it. */
  readonly urgency: number;
  readonly startsAt: Instant;
}

export interface TimetableRepository {
  list(query: ListQuery<'startsAt' | 'title'> & ShiftFilters): Promise<Page<CountedShift>>;
  overlapping(selection: Selection, period: Period): Promise<readonly CountedShift[]>;
  /** Starts, at most twelve hours apart where there are any, among which each day with a shift has one. */
  outline(selection: Selection): Promise<readonly Instant[]>;
  cells(selection: Selection, dayStarts: readonly Instant[]): Promise<readonly CoverageCell[]>;
  /** In the order of `gapsIn`. */
  gaps(selection: Selection, most: number | undefined): Promise<readonly CountedShift[]>;
  anyRequires(qualificationId: Id): Promise<boolean>;
}

export interface CrewRepository {
  /** Their confirmed and pending sign-ups, earliest first. */
  placesOf(personIds: readonly Id[], endingAfter: Instant): Promise<readonly SignUp[]>;
  /** Those who have named the day, and have neither this shift nor a place at that time. Fewest minutes first. */
  candidates(shift: Period & { readonly id: Id; readonly eventId: Id }, day: LocalDate): Promise<readonly Candidate[]>;
  /** Those with confirmed places that start before then, earliest first. */
  confirmedBefore(
    selection: Selection,
    until: Instant,
  ): Promise<readonly { personId: Id; startsAt: Instant; shifts: number }[]>;
  holdingPlaces(endingAfter: Instant, reach: TeamReach): Promise<readonly Id[]>;
  hours(query: z.output<typeof hoursQuery> & TeamReach, now: Instant): Promise<Page<Hours>>;
}

export interface AvailabilityRepository
  extends Pick<Repository<Availability, Pick<Availability, 'eventId' | 'personId'>>, 'find' | 'upsert' | 'purge'> {
  ofPerson(personId: Id): Promise<readonly Availability[]>;
}

export interface OfferRepository extends Pick<Repository<Offer>, 'get' | 'insert' | 'update' | 'purge' | 'reassign'> {
  /** Made by them, or to them. */
  ofPerson(personId: Id): Promise<readonly Offer[]>;
  pending(): Promise<readonly Offer[]>;
}

export interface HoursEntryRepository
  extends Pick<Repository<HoursEntry>, 'get' | 'insert' | 'update' | 'updateMany' | 'purge' | 'mask' | 'reassign'> {
  ofPerson(personId: Id): Promise<readonly HoursEntry[]>;
  list(query: z.output<typeof entryQuery> & Partial<TeamReach>): Promise<Page<HoursEntry>>;
}

export interface StaffingPorts extends ShiftsPorts {
  readonly shiftEvents: EventRepository & Pick<Repository<ShiftEvent>, 'all'>;
  readonly rotas: RotaRepository & Pick<Repository<Rota>, 'all'>;
  readonly signUps: SignUpRepository & Pick<Repository<SignUp>, 'getByIds' | 'reassign'>;
  readonly timetable: TimetableRepository;
  readonly crews: CrewRepository;
  readonly availabilities: AvailabilityRepository;
  readonly offers: OfferRepository;
  readonly hoursEntries: HoursEntryRepository;
}
