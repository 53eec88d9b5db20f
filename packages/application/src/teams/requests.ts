import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { ask, type JoinRequest, type RequestOutcome, settle } from '@guildhall/domain/teams';
import { decision, joinRequestQuery, newJoinRequest, type TeamsService } from '../contracts/teams.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<
  TeamsService,
  'getRequest' | 'listRequests' | 'requestToJoin' | 'approveRequest' | 'rejectRequest' | 'withdrawRequest'
>;

interface Settlement {
  readonly actorId: ActorId;
  readonly request: JoinRequest;
  readonly outcome: RequestOutcome;
  readonly reason?: string | null;
}

const actions = {
  pending: 'team.joinRequested',
  approved: 'team.requestApproved',
  rejected: 'team.requestRejected',
  withdrawn: 'team.requestWithdrawn',
} as const;

const topicOf = ({ id }: JoinRequest): string => `joinRequest:${id}`;
const pathOf = ({ id }: JoinRequest): string => `/join-requests/${id}`;

async function recordStep(
  { steps, audit, clock }: Dependencies,
  actorId: ActorId,
  request: JoinRequest,
): Promise<void> {
  const { id: requestId, teamId, personId, state, reason } = request;
  await steps.insert({ requestId, state, actorId, at: clock.now() });
  await audit.record({ actorId, action: actions[state], subjectId: teamId, facts: { personId }, reason });
}

/** The one way out of `pending`, so that no outcome misses the history. Call it inside a unit of work. */
export async function settleRequest(dependencies: Dependencies, settlement: Settlement): Promise<JoinRequest> {
  const { actorId, request, outcome, reason = null } = settlement;
  const settled = await dependencies.requests.update(settle(request, outcome, reason));
  await recordStep(dependencies, actorId, settled);
  await dependencies.notifications.resolve(topicOf(request));
  if (outcome !== 'withdrawn') {
    const { name } = await dependencies.teams.get(request.teamId, { includeDeleted: true });
    const message = { key: `request.notice.${outcome}`, params: { team: name } };
    await dependencies.notifications.notify({
      actorId,
      recipientIds: [request.personId],
      kind: 'decisions',
      message,
      path: pathOf(request),
    });
  }
  return settled;
}

/** Asking to join a team, and deciding. */
export function requestUseCases(
  dependencies: Dependencies,
  members: Pick<TeamsService, 'addMember' | 'coordinatorIds'>,
): UseCases {
  const { teams, memberships, requests, steps, notifications, people, roles, clock, newId, unitOfWork } = dependencies;

  const decide = (actorId: ActorId, id: Id, outcome: RequestOutcome, input: unknown = {}): Promise<JoinRequest> =>
    unitOfWork(async () => {
      const { reason } = parse(decision, input);
      const { teamId } = await requests.get(id);
      // Every change to a team's members takes the team first, so that none of them deadlock.
      await teams.lock(teamId, { includeDeleted: true });
      const request = await settleRequest(dependencies, { actorId, request: await requests.get(id), outcome, reason });
      if (outcome === 'approved') await members.addMember(actorId, teamId, { personId: request.personId });
      return request;
    });

  return {
    getRequest: async (id) => ({ ...(await requests.get(id)), history: await steps.ofRequest(id) }),
    listRequests: async (query, reach) => requests.list(parse(joinRequestQuery, query ?? {}), reach),

    requestToJoin: (personId, teamId, input = {}) =>
      unitOfWork(async () => {
        const { message = null } = parse(newJoinRequest, input);
        const team = await teams.lock(teamId);
        await people.expectAvailable([personId], 'personId');
        const joined = await memberships.ofPerson(personId);
        if (joined.some((each) => each.teamId === teamId)) throw new RuleViolation('team.alreadyMember');
        const request = await requests.insert(ask(team, { id: newId(), personId, message }, clock.now()));
        await recordStep(dependencies, personId, request);
        await notifications.notify({
          actorId: personId,
          recipientIds: await members.coordinatorIds(teamId),
          fallbackIds: await roles.holders(['Admin', 'TeamsAdmin']),
          kind: 'requests',
          message: { key: 'request.line', params: { name: { person: personId }, team: team.name } },
          path: pathOf(request),
          topic: topicOf(request),
        });
        return request;
      }),

    approveRequest: (actorId, id, input) => decide(actorId, id, 'approved', input),
    rejectRequest: (actorId, id, input) => decide(actorId, id, 'rejected', input),
    withdrawRequest: (actorId, id) => decide(actorId, id, 'withdrawn'),
  };
}
