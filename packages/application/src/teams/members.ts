import { type Id, NotFound, RuleViolation } from '@guildhall/domain/kernel';
import type { Membership } from '@guildhall/domain/teams';
import { type Member, memberChanges, memberQuery, newMember, type TeamsService } from '../contracts/teams.ts';
import { byCode, byId, byText, pageOf, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { settleRequest } from './requests.ts';

type UseCases = Pick<
  TeamsService,
  | 'standingOf'
  | 'members'
  | 'memberIds'
  | 'coordinatorIds'
  | 'getMember'
  | 'join'
  | 'addMember'
  | 'addMembers'
  | 'changeMember'
  | 'removeMember'
>;

/** Who is in a team. */
export function memberUseCases(dependencies: Dependencies): UseCases {
  const { teams, memberships, requests, people, audit, clock, newId, unitOfWork } = dependencies;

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
      await people.expectActive(personIds, 'personId');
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
    });

  const addMember: UseCases['addMember'] = (actorId, teamId, input) =>
    unitOfWork(async () => {
      await addMembers(actorId, teamId, [input]);
      return named(await membershipOf(teamId, parse(newMember, input).personId));
    });

  return {
    addMember,
    addMembers,
    memberIds: async (teamId) => (await memberships.ofTeams([teamId])).map(({ personId }) => personId),
    async coordinatorIds(teamId) {
      const { parentId } = await teams.get(teamId, { includeDeleted: true });
      const found = await memberships.ofTeams(parentId === null ? [teamId] : [teamId, parentId]);
      return [...new Set(found.filter(({ role }) => role === 'coordinator').map(({ personId }) => personId))];
    },
    getMember: async (teamId, personId) => named(await membershipOf(teamId, personId)),

    async standingOf(personId) {
      const own = await memberships.ofPerson(personId);
      if (own.length === 0) return { teamIds: [], coordinatedTeamIds: [] };
      const teamIds = (await teams.getByIds(own.map(({ teamId }) => teamId))).map(({ id }) => id);
      const led = own.flatMap(({ teamId, role }) => (role === 'coordinator' && teamIds.includes(teamId) ? teamId : []));
      return { teamIds, coordinatedTeamIds: [...led, ...(await teams.subTeamsOf(led)).map(({ id }) => id)] };
    },

    async members(teamId, input = {}) {
      const query = parse(memberQuery, input);
      await teams.get(teamId, { includeDeleted: true });
      const found = await memberships.ofTeams([teamId]);
      const present = byId(await people.getByIds(found.map(({ personId }) => personId)));
      const rows: Member[] = [];
      for (const { personId, role, joinedAt } of found) {
        const person = present.get(personId);
        if (person && (!query.role || role === query.role))
          rows.push({ id: personId, name: person.name, role, joinedAt });
      }
      const byName = byText<Member>((row) => row.name, query.language);
      const byRole = byCode<Member>((row) => row.role);
      return pageOf(rows, query, {
        text: (row) => row.name,
        sorts: { name: byName, role: (a, b) => byRole(a, b) || byName(a, b), joinedAt: byCode((row) => row.joinedAt) },
      });
    },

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
        return named(after);
      }),

    removeMember: (actorId, teamId, personId) =>
      unitOfWork(async () => {
        const { id } = await membershipOf((await teams.lock(teamId)).id, personId);
        await memberships.purge(id);
        await audit.record({ actorId, action: 'team.memberRemoved', subjectId: teamId, facts: { personId } });
      }),
  };
}
