import type { Answer, Entry, Occurrence, Pattern } from '@guildhall/domain/calendar';
import type { Id, Instant, LocalDate } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { answerQuery, occurrenceQuery } from '../contracts/calendar.ts';
import type { Circles, Page, Repository } from '../kernel/index.ts';

export interface EntryRepository
  extends Pick<Repository<Entry>, 'get' | 'lock' | 'getByIds' | 'insert' | 'update' | 'purge' | 'mask'> {
  /** The series that have no end, or end on that day or later. */
  runningOn(day: LocalDate): Promise<readonly Entry[]>;
}

export interface OccurrenceRepository
  extends Pick<Repository<Occurrence>, 'get' | 'getByIds' | 'insertMany' | 'update' | 'updateMany'> {
  list(
    query: z.output<typeof occurrenceQuery> & Circles & { readonly endingAfter?: Instant },
  ): Promise<Page<Occurrence>>;
  ofEntry(entryId: Id): Promise<readonly Occurrence[]>;
  /** Not cancelled, not reminded of, and starting in between. */
  toRemind(after: Instant, before: Instant): Promise<readonly Occurrence[]>;
  /** Their answers go with them. */
  purgeMany(ids: readonly Id[]): Promise<void>;
}

export interface AnswerRepository
  extends Pick<Repository<Answer>, 'upsert' | 'insertMany' | 'updateMany' | 'purge' | 'reassign'> {
  list(query: z.output<typeof answerQuery> & { readonly occurrenceId: Id }): Promise<Page<Answer>>;
  ofOccurrence(id: Id): Promise<readonly Answer[]>;
  /** Without the open invitations and the refusals, which may be the whole membership's. */
  interestedIn(ids: readonly Id[]): Promise<readonly Answer[]>;
  ofPerson(personId: Id): Promise<readonly Answer[]>;
  /** For the team's occurrences that are not over. */
  comingOfTeam(teamId: Id, now: Instant): Promise<readonly Answer[]>;
  ofPersonAt(personId: Id, occurrenceIds: readonly Id[]): Promise<readonly Answer[]>;
}

export interface CalendarPorts {
  readonly entries: EntryRepository;
  readonly occurrences: OccurrenceRepository;
  readonly answers: AnswerRepository;
  /** The days of a series from `first` to `last`, both included. */
  daysOf(pattern: Pattern, first: LocalDate, last: LocalDate): Promise<readonly LocalDate[]>;
}
