import { type Id, RuleViolation, type Versioned } from '../kernel/index.ts';
import type { Entry } from './entry.ts';

export const replies = ['yes', 'maybe', 'no'] as const;
/** `waiting` is a yes that has no place yet. `open` is someone who was invited or came, and has not answered. */
export const answerStates = [...replies, 'waiting', 'open'] as const;

export interface Answer extends Versioned {
  readonly id: Id;
  readonly occurrenceId: Id;
  readonly personId: Id;
  readonly state: (typeof answerStates)[number];
  readonly guests: number;
  /** The order of the waiting list. */
  readonly turn: number;
  /** Null until attendance is taken. */
  readonly attended: boolean | null;
}

type Party = Pick<Answer, 'state' | 'guests'>;

export const placesTaken = (answers: readonly Party[]): number =>
  answers.reduce((sum, { state, guests }) => sum + (state === 'yes' ? 1 + guests : 0), 0);

/** They are told when it changes. */
export const interestedStates = ['yes', 'maybe', 'waiting'] as const;

export const unanswered = (key: Pick<Answer, 'id' | 'occurrenceId' | 'personId'>): Answer => ({
  ...key,
  state: 'open',
  guests: 0,
  turn: 0,
  attended: null,
  version: 1,
});

export function respond(
  own: Answer,
  { reply, guests }: { readonly reply: (typeof replies)[number]; readonly guests: number },
  others: readonly Answer[],
  { capacity, guestsEach }: Pick<Entry, 'capacity' | 'guestsEach'>,
): Answer {
  if (reply !== 'yes') return { ...own, state: reply, guests: 0 };
  // Guests who have a place keep it when fewer are allowed, so their party can shrink by one.
  const allowed = Math.max(guestsEach, own.state === 'yes' ? own.guests : 0);
  const max = Math.min(allowed, (capacity ?? Number.POSITIVE_INFINITY) - 1);
  if (guests > max) throw new RuleViolation('gathering.tooManyGuests', { field: 'guests', params: { max } });
  if (capacity === null || placesTaken(others) + 1 + guests <= capacity) return { ...own, state: 'yes', guests };
  // Asking for one more guest must not cost someone the place that they have.
  if (own.state === 'yes') throw new RuleViolation('gathering.noRoomForGuests', { field: 'guests' });
  const turn = own.state === 'waiting' ? own.turn : others.reduce((last, each) => Math.max(last, each.turn), 0) + 1;
  return { ...own, state: 'waiting', guests, turn };
}

/** Those who now get a place, in turn. A party that does not fit keeps its turn, and does not hold up a smaller one. */
export function promoted(answers: readonly Answer[], capacity: number | null): Answer[] {
  let free = (capacity ?? Number.POSITIVE_INFINITY) - placesTaken(answers);
  const placed: Answer[] = [];
  for (const answer of answers.filter(({ state }) => state === 'waiting').sort((a, b) => a.turn - b.turn)) {
    if (1 + answer.guests > free) continue;
    free -= 1 + answer.guests;
    placed.push({ ...answer, state: 'yes' });
  }
  return placed;
}
