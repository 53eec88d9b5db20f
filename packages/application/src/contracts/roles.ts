import { type Id, type Role, roleNames } from '@guildhall/domain/kernel';
import { type Custody, phases } from '@guildhall/domain/roles';
import { z } from 'zod';
import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

export type { Custody } from '@guildhall/domain/roles';

export const newAssignment = z.strictObject({
  personId: field.id,
  role: z.enum(roleNames),
  startsAt: field.instant.optional().describe('By default, now.'),
  endsAt: field.instant.nullish(),
  reason: field.reason.nullish(),
});

export const ending = z.strictObject({ reason: field.reason.nullish() });

export const assignment = z.object({
  id: field.id,
  personId: field.id,
  name: z.string(),
  role: z.enum(roleNames),
  startsAt: field.instant,
  endsAt: field.instant.nullable(),
  phase: z.enum(phases),
  version: field.version,
});
export type Assignment = z.output<typeof assignment>;

/** `search` looks in the person's name. */
export const assignmentQuery = listQuery(['name', 'role', 'startsAt']).extend({
  personId: field.id.optional(),
  role: z.enum(roleNames).optional(),
  phase: z.enum(phases).optional(),
});

export const proposal = z.object({
  id: field.id,
  personId: field.id,
  role: z.enum(roleNames),
  startsAt: field.instant.nullable(),
  endsAt: field.instant.nullable(),
  reason: z.string().nullable(),
  proposerId: field.id,
  createdAt: field.instant,
});
export type Proposal = z.output<typeof proposal>;

export const proposalQuery = listQuery(['createdAt']).omit({ search: true });

/** The schemas that name a role, for a site whose domains may bring further ones. */
export function roleSchemas(offered: readonly Role[] = []) {
  const role = z.enum([...new Set([...roleNames, ...offered])]);
  return {
    role,
    newAssignment: newAssignment.extend({ role }),
    assignment: assignment.extend({ role }),
    assignmentQuery: assignmentQuery.extend({ role: role.optional() }),
    proposal: proposal.extend({ role }),
  };
}

/** The roles that the site's domains bring. */
export interface OfferedRoles {
  readonly allRoles: readonly Role[];
  /** Without those of the features that are off, whose terms are kept, and give nothing meanwhile. */
  roles(): Promise<readonly Role[]>;
}

export interface RolesService extends HoldsPersonalData {
  /** The roles that are in force now. */
  heldBy(personId: Id): Promise<readonly Role[]>;
  /** The roles that are in force now or will be. */
  heldOrDue(personId: Id): Promise<readonly Role[]>;
  /** Everyone who holds one of the roles now. */
  holders(roles: readonly Role[]): Promise<readonly Id[]>;
  /** Whether an active person is Admin with no end date. */
  hasAdmin(): Promise<boolean>;
  /** Throws if the site would have no lasting Admin without this person. */
  expectNotLastAdmin(personId: Id): Promise<void>;
  get(id: Id): Promise<Assignment>;
  list(query?: z.input<typeof assignmentQuery>): Promise<Page<Assignment>>;
  /** Refuses a term that overlaps another of the same person and role. */
  grant(actorId: ActorId, input: z.input<typeof newAssignment>): Promise<Assignment>;
  /** Refuses to end the last Admin's term. */
  end(actorId: ActorId, id: Id, input?: z.input<typeof ending>): Promise<Assignment>;
  /** Tells the other domains of the terms that have run out. A job does this by itself. */
  announceEnds(): Promise<void>;

  /** Who else may be able to sign in as the person, going by the audit log. */
  custodyOf(personId: Id): Promise<Custody>;
  /** Asks the others who manage roles to approve a grant. A person has one proposal for a role at a time. */
  propose(actorId: Id, input: z.input<typeof newAssignment>): Promise<Proposal>;
  getProposal(id: Id): Promise<Proposal>;
  listProposals(query?: z.input<typeof proposalQuery>): Promise<Page<Proposal>>;
  approveProposal(actorId: ActorId, id: Id): Promise<Assignment>;
  declineProposal(actorId: ActorId, id: Id): Promise<void>;
}
