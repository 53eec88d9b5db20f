import type { Id } from './entity.ts';

/** The vocabulary that all policies share. Who holds a role, and when, is the business of the roles domain. */
export const roleNames = [
  'Admin',
  'Board',
  'PeopleAdmin',
  'TeamsAdmin',
  'FinanceAdmin',
  'ShopAdmin',
  'ShiftsAdmin',
  'CampAdmin',
  'FeedbackAdmin',
  'MedicalOfficer',
  'TicketAdmin',
] as const;
export type Role = (typeof roleNames)[number];

/** What a policy knows about the person who is acting, as of this request. */
export interface Actor {
  readonly id: Id;
  /** False until a newcomer is admitted, and while a member is restricted. They then have no roles and no teams. */
  readonly admitted: boolean;
  readonly roles: readonly Role[];
  readonly teamIds: readonly Id[];
  /** Those of `teamIds` that anyone may join. Being in one earns no trust. */
  readonly openTeamIds?: readonly Id[];
  /** The teams that the actor coordinates, with their sub-teams. */
  readonly coordinatedTeamIds: readonly Id[];
  /** Hidden teams that the actor may not know of. No domain may show them, or what belongs to them. */
  readonly secretTeamIds: readonly Id[];
}

/** Admin counts as every role. */
export function actsAs(actor: Pick<Actor, 'roles'>, ...roles: readonly Role[]): boolean {
  return actor.roles.some((role) => role === 'Admin' || roles.includes(role));
}

/** A role of a domain from outside. It can be granted once that domain lists it, and is named by `person.role.<name>`. */
export const defineRole = (name: string): Role => name as Role;
