import type { Id, Role } from '../kernel/index.ts';

/** A right other than a role that is held, which whoever signs in as its holder would have. */
export interface Entrustment {
  readonly kind: 'team' | 'camp' | 'report' | 'tier' | 'proposedRole';
  readonly teamId?: Id;
}

/** Who, besides an Admin, can give each kind to themselves. */
const givers: Readonly<Record<Entrustment['kind'], readonly Role[]>> = {
  team: ['Board', 'TeamsAdmin'],
  camp: ['CampAdmin'],
  report: ['FeedbackAdmin'],
  tier: [],
  proposedRole: [],
};

/** Whether signing in as their holder would give someone nothing that they could not take in their own name. */
export function couldTakeAll(
  holdsOneOf: (roles: readonly Role[]) => boolean,
  coordinatedTeamIds: readonly Id[],
  entrustments: readonly Entrustment[] = [],
): boolean {
  return entrustments.every(
    ({ kind, teamId }) => holdsOneOf(givers[kind]) || coordinatedTeamIds.some((id) => id === teamId),
  );
}
