import type { Id, Instant, Versioned } from '../kernel/index.ts';

export const teamRoles = ['coordinator', 'member'] as const;
export type TeamRole = (typeof teamRoles)[number];

export interface Membership extends Versioned {
  readonly id: Id;
  readonly teamId: Id;
  readonly personId: Id;
  readonly role: TeamRole;
  readonly joinedAt: Instant;
}
