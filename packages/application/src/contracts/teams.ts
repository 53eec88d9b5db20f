import type { Actor, Id } from '@guildhall/domain/kernel';
import { joiningModes, requestStates, teamRoles } from '@guildhall/domain/teams';
import { z } from 'zod';
import {
  type ActorId,
  type EndingPayloads,
  type EventType,
  field,
  type Guarded,
  type HoldsPersonalData,
  type Language,
  listQuery,
  type Page,
  type SampleType,
  type Scope,
} from '../kernel/index.ts';

export { overseers, systemTeamIds } from '@guildhall/domain/teams';

const teamFields = z.strictObject({
  name: field.line(100).min(1),
  description: field.text(4000).nullable(),
  parentId: field.id.nullable().describe('The department that this is a sub-team of.'),
  joining: z.enum(joiningModes),
});

/** A team takes requests to join unless it says otherwise. */
export const newTeam = teamFields.partial().required({ name: true });
export const teamChanges = field.changesTo(teamFields);

export const team = z.object({
  id: field.id,
  ...teamFields.shape,
  system: z
    .string()
    .optional()
    .describe('Set on the teams whose members follow from the facts, and that refuse changes.'),
  createdAt: field.instant,
  deletedAt: field.instant.nullable(),
  version: field.version,
});
export type Team = z.output<typeof team>;

export const listedTeam = team.extend({ memberCount: z.int() });
export type ListedTeam = z.output<typeof listedTeam>;

/** `search` looks in the name. */
export const teamQuery = listQuery(['name', 'createdAt']).extend({
  parentId: field.id.optional(),
  memberId: field.id.optional().describe('Only the teams that this person is in.'),
  level: z
    .enum(['department', 'subTeam', 'system'])
    .optional()
    .describe('System teams are listed only when asked for.'),
  joining: z.enum(joiningModes).optional(),
  deleted: z.boolean().optional().describe('List the deleted teams instead.'),
});

export const newMember = z.strictObject({ personId: field.id, role: z.enum(teamRoles).optional() });
export const memberChanges = z.strictObject({ role: z.enum(teamRoles) });

/** A line of a roster. `id` is the person's. */
export const member = z.object({ id: field.id, name: z.string(), role: z.enum(teamRoles), joinedAt: field.instant });
export type Member = z.output<typeof member>;

export const memberQuery = listQuery(['name', 'role', 'joinedAt']).extend({ role: z.enum(teamRoles).optional() });

export const newJoinRequest = z.strictObject({ message: field.text(1000).nullish() });
export const decision = z.strictObject({ reason: field.reason.nullish() });

export const joinRequest = z.object({
  id: field.id,
  teamId: field.id,
  personId: field.id,
  message: z.string().nullable(),
  state: z.enum(requestStates),
  reason: z.string().nullable(),
  createdAt: field.instant,
  version: field.version,
});
export type JoinRequest = z.output<typeof joinRequest>;

export const joinRequestWithHistory = joinRequest.extend({
  history: z
    .array(z.object({ state: z.enum(requestStates), actorId: field.id.nullable(), at: field.instant }))
    .readonly(),
});

export type JoinRequestWithHistory = z.output<typeof joinRequestWithHistory>;

/** `search` looks in the message. */
export const joinRequestQuery = listQuery(['createdAt'], 'desc').extend({
  teamId: field.id.optional(),
  personId: field.id.optional(),
  state: z.enum(requestStates).optional(),
});

/** Narrows join requests to those that one person made or that go to one of these teams. */
export interface RequestReach {
  readonly personId?: Id;
  readonly teamIds: readonly Id[];
}

/** People have joined a team, or were added to it. */
export const membersAdded: EventType<{ teamId: Id }> = { name: 'team.membersAdded' };

/** A team that everyone could see is now hidden. */
export const teamHidden: EventType<{ actorId: ActorId; teamId: Id }> = { name: 'team.hidden' };

/** A team that anyone could join no longer is one. Nobody chose those who are in it already. */
export const teamClosed: EventType<{ actorId: ActorId; teamId: Id }> = { name: 'team.closed' };

/** Someone no longer coordinates a team, without having left it: they stood down, or it left their department. */
export const coordinationEnded: EventType<EndingPayloads['leftTeam']> = { name: 'team.coordinationEnded' };

/** The first member of each is its coordinator. */
export const sampleTeams: SampleType<readonly { readonly id: Id; readonly memberIds: readonly Id[] }[]> = {
  name: 'teams',
};

export interface TeamsService extends HoldsPersonalData {
  get(id: Id, scope?: Scope): Promise<Team>;
  getByIds(ids: readonly Id[], scope?: Scope): Promise<readonly Team[]>;
  /** For a record that is about to refer to teams. Throws `InvalidInput` on `field` if one is unknown or deleted. */
  expectExisting(ids: readonly Id[], field: string): Promise<readonly Team[]>;
  /** Every team that is not deleted, by name. */
  all(language: Language): Promise<readonly Team[]>;
  /** Deleted ones included. */
  hiddenIds(): Promise<readonly Id[]>;
  /** `except` leaves out teams that the reader may not know of. */
  list(query?: z.input<typeof teamQuery>, except?: readonly Id[]): Promise<Page<ListedTeam>>;
  create(actorId: ActorId, input: z.input<typeof newTeam>): Promise<Team>;
  update(actorId: ActorId, id: Id, changes: z.input<typeof teamChanges>): Promise<Team>;
  /** Refuses while the team has sub-teams, and rejects its pending requests. Members are kept for `restore`. */
  delete(actorId: ActorId, id: Id): Promise<Team>;
  restore(actorId: ActorId, id: Id): Promise<Team>;

  /** The teams that a person is in, and those that they coordinate directly or through a department. */
  standingOf(personId: Id): Promise<Pick<Actor, 'teamIds' | 'coordinatedTeamIds'>>;
  /** The hidden teams that a person may not know of. With `within`, only that team and its sub-teams count. */
  secretsFrom(personId: Id, within?: Id): Promise<readonly Id[]>;
  /** Everyone who shares a team with the person. System teams do not count, nor open ones, which anyone can join. */
  teammatesOf(personId: Id): Promise<readonly Id[]>;
  members(id: Id, query?: z.input<typeof memberQuery>): Promise<Page<Member>>;
  memberIds(id: Id): Promise<readonly Id[]>;
  /** The team's own coordinators, and those of its department. */
  coordinatorIds(id: Id): Promise<readonly Id[]>;
  getMember(id: Id, personId: Id): Promise<Member>;
  /** Joins an open team. */
  join(personId: Id, id: Id): Promise<Member>;
  /** Also approves the person's pending request, if they have one. */
  addMember(actorId: ActorId, id: Id, input: z.input<typeof newMember>): Promise<Member>;
  addMembers(actorId: ActorId, id: Id, inputs: readonly z.input<typeof newMember>[]): Promise<void>;
  changeMember(actorId: ActorId, id: Id, personId: Id, changes: z.input<typeof memberChanges>): Promise<Member>;
  removeMember(actorId: ActorId, id: Id, personId: Id): Promise<void>;

  getRequest(requestId: Id): Promise<JoinRequestWithHistory>;
  listRequests(query?: z.input<typeof joinRequestQuery>, reach?: RequestReach): Promise<Page<JoinRequest>>;
  /** A person has at most one pending request for a team. */
  requestToJoin(personId: Id, id: Id, input?: z.input<typeof newJoinRequest>): Promise<JoinRequest>;
  approveRequest(actorId: ActorId, requestId: Id, input?: z.input<typeof decision>): Promise<JoinRequest>;
  rejectRequest(actorId: ActorId, requestId: Id, input?: z.input<typeof decision>): Promise<JoinRequest>;
  withdrawRequest(actorId: ActorId, requestId: Id): Promise<JoinRequest>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenTeams
  extends Pick<TeamsService, 'get' | 'getByIds' | 'all' | 'members' | 'getMember' | 'getRequest'> {
  list(query?: z.input<typeof teamQuery>): Promise<Page<ListedTeam>>;
  listRequests(query?: z.input<typeof joinRequestQuery>): Promise<Page<JoinRequest>>;
  requestsToDecide(query?: z.input<typeof joinRequestQuery>): Promise<Page<JoinRequest>>;
  teammates(): Promise<readonly Id[]>;
}

export type GuardedTeams = Guarded<TeamsService, SeenTeams, 'join' | 'requestToJoin' | 'standingOf'>;
