import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Feed, Headcount, Period, Rota, Shift, ShiftEvent, SignUp, SignUpState } from '@guildhall/domain/shifts';
import type { z } from 'zod';
import type { eventQuery } from '../contracts/shifts.ts';
import type { Page, Repository } from '../kernel/index.ts';

type Common = 'get' | 'lock' | 'getByIds' | 'update' | 'mask';

export interface EventRepository extends Pick<Repository<ShiftEvent>, Common | 'insert' | 'purge'> {
  list(query: z.output<typeof eventQuery>): Promise<Page<ShiftEvent>>;
}

export interface RotaRepository extends Pick<Repository<Rota>, Common | 'insert' | 'purge'> {
  ofEvent(eventId: Id): Promise<readonly Rota[]>;
}

/** A store that keeps no headcount is asked for a `tally`. */
export type CountedShift = Shift & Partial<Headcount>;

export interface ShiftRepository extends Pick<Repository<CountedShift>, Common | 'insertMany'> {
  /** Cancelled ones are left out. */
  ofRotas(rotaIds: readonly Id[]): Promise<readonly Shift[]>;
}

export interface Tally {
  readonly shiftId: Id;
  readonly state: SignUpState;
  readonly count: number;
}

/** Lists are in the order that the sign-ups were made. */
export interface SignUpRepository
  extends Pick<Repository<SignUp>, 'get' | 'insert' | 'update' | 'updateMany' | 'mask'> {
  ofShifts(shiftIds: readonly Id[]): Promise<readonly SignUp[]>;
  ofPerson(personId: Id): Promise<readonly SignUp[]>;
  /** Those that are confirmed, pending or waiting. */
  liveOfPerson(personId: Id, endingAfter: Instant): Promise<readonly SignUp[]>;
  /** Those that are confirmed, start within the period, and have had no reminder. */
  toRemind(period: Period): Promise<readonly SignUp[]>;
  tally(shiftIds: readonly Id[]): Promise<readonly Tally[]>;
  /** Makes other units of work that would book this person wait until this one ends. */
  lockPerson(personId: Id): Promise<void>;
}

export interface FeedRepository extends Pick<Repository<Feed>, 'find' | 'upsert'> {
  findBySecretHash(secretHash: string): Promise<Feed | undefined>;
  /** Says whether there was one. */
  purgeOfPerson(personId: Id): Promise<boolean>;
}

export interface FeedSecrets {
  /** Too long to guess, and safe in a URL. */
  generate(): string;
  digest(secret: string): string;
}

export interface ShiftsPorts {
  readonly shiftEvents: EventRepository;
  readonly rotas: RotaRepository;
  readonly shifts: ShiftRepository;
  readonly signUps: SignUpRepository;
  readonly feeds: FeedRepository;
  readonly secrets: FeedSecrets;
}
