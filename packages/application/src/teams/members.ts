import { type Id, NotFound, RuleViolation } from '@guildhall/domain/kernel';
import type { Membership } from '@guildhall/domain/teams';
import {
  coordinationEnded,
  type Member,
  memberChanges,
  membersAdded,
  newMember,
  type TeamsService,
} from '../contracts/teams.ts';
import { endings, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { settleRequest } from './requests.ts';

type UseCases = Pick<TeamsService, 'getMember' | 'join' | 'addMember' | 'addMembers' | 'changeMember' | 'removeMember'>;

/** Changing who is in a team. */
export function memberUseCases(dependencies: Dependencies): UseCases {
  const { teams, memberships, requests, people, audit, clock, events, newId, unitOfWork } = dependencies;

  async function membershipOf(teamId: Id, personId: Id): Promise<Membership> {
    const membership = (await memberships.ofTeams([teamId])).find((each) => each.personId === personId);
    if (!membership) throw new NotFound('member', personId);
    return membership;
  }

  async function named({ personId, role, joinedAt }: Membership): Promise<Member> {
    return { id: personId, name: (await people.get(personId)).name, role, joinedAt };
  }

  const addMembers: UseCases['addMembers'] = (actorId, teamId, inputs) =>
    unitOfWork(async () => {
      const joinedAt = clock.now();
      const added = inputs
        .map((input) => parse(newMember, input))
        .map(
          ({ personId, role = 'member' }): Membership => ({
            id: newId(),
            teamId,
            personId,
            role,
            joinedAt,
            version: 1,
          }),
        );
      const personIds = added.map(({ personId }) => personId);
      await teams.lock(teamId);
      await people.expectAvailable(personIds, 'personId');
      await memberships.insertMany(added);
      for (const request of await requests.pendingOfTeam(teamId)) {
        if (personIds.includes(request.personId))
          await settleRequest(dependencies, { actorId, request, outcome: 'approved' });
      }
      await audit.recordMany(
        added.map(({ personId, role }) => ({
          actorId,
          action: 'team.memberAdded',
          subjectId: teamId,
          facts: { personId, role },
        })),
      );
      await events.publish(membersAdded, { teamId });
    });

  const addMember: UseCases['addMember'] = (actorId, teamId, input) =>
    unitOfWork(async () => {
      await addMembers(actorId, teamId, [input]);
      return named(await membershipOf(teamId, parse(newMember, input).personId));
    });

  return {
    addMember,
    addMembers,
    getMember: async (teamId, personId) => named(await membershipOf(teamId, personId)),

    join: (personId, teamId) =>
      unitOfWork(async () => {
        if ((await teams.lock(teamId)).joining !== 'open') throw new RuleViolation('team.notOpen');
        return addMember(personId, teamId, { personId });
      }),

    changeMember: (actorId, teamId, personId, input) =>
      unitOfWork(async () => {
        const { role } = parse(memberChanges, input);
        const before = await membershipOf((await teams.lock(teamId)).id, personId);
        const after = await memberships.update({ ...before, role });
        await audit.record({
          actorId,
          action: 'team.memberChanged',
          subjectId: teamId,
          facts: { personId },
          before,
          after,
        });
        if (before.role === 'coordinator' && role !== 'coordinator') {
          await events.publish(coordinationEnded, { actorId, teamId, personId });
        }
        return named(after);
      }),

    removeMember: (actorId, teamId, personId) =>
      unitOfWork(async () => {
        const { id } = await membershipOf((await teams.lock(teamId)).id, personId);
        await memberships.purge(id);
        await audit.record({ actorId, action: 'team.memberRemoved', subjectId: teamId, facts: { personId } });
        await events.publish(endings.leftTeam, { actorId, teamId, personId });
      }),
  };
}
