import type { Id } from '../kernel/index.ts';

export const participations = ['notAttending', 'ticketed', 'attended', 'noShow'] as const;
export type Participation = (typeof participations)[number];

export const markStates = ['notAttending', 'attended'] as const;

/** What tickets alone do not tell: a declaration, or that someone came, which stays true whatever becomes of the ticket. */
export interface Mark {
  readonly eventId: Id;
  readonly personId: Id;
  readonly state: (typeof markStates)[number];
}

/** `isSettled` once the event is over and had scans. With none, nobody can be called a no-show. */
export function participationOf(
  mark: Mark['state'] | undefined,
  hasValidTicket: boolean,
  isSettled: boolean,
): Participation | null {
  if (mark === 'attended' || !hasValidTicket) return mark ?? null;
  return isSettled ? 'noShow' : 'ticketed';
}
