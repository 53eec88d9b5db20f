import type { Id, Versioned } from '../kernel/index.ts';

/** An open rota confirms a sign-up at once. On the other kind, a coordinator decides. */
export const admissions = ['open', 'byApproval'] as const;

/** One team's line of work at one event. */
export interface Rota extends Versioned {
  readonly id: Id;
  readonly eventId: Id;
  readonly teamId: Id;
  readonly name: string;
  readonly description: string | null;
  readonly admission: (typeof admissions)[number];
  readonly tags?: readonly string[];
  /** Each of its shifts requires these. */
  readonly qualificationIds?: readonly Id[];
}
