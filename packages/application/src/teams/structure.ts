import { expectVersion, type Id, InvalidInput, patch, RuleViolation } from '@guildhall/domain/kernel';
import { place, systemTeams, type Team } from '@guildhall/domain/teams';
import {
  coordinationEnded,
  newTeam,
  type TeamsService,
  teamChanges,
  teamClosed,
  teamHidden,
  teamQuery,
} from '../contracts/teams.ts';
import { type ActorId, audited, byCode, byId, byText, endings, pageFrom, parse, thenById } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { settleRequest } from './requests.ts';
import { systemMemberIds } from './system.ts';

type UseCases = Pick<
  TeamsService,
  'get' | 'getByIds' | 'expectExisting' | 'all' | 'hiddenIds' | 'list' | 'create' | 'update' | 'delete' | 'restore'
>;

/** The teams themselves, and their place in the tree. */
export function structureUseCases(dependencies: Dependencies): UseCases {
  const { teams, memberships, requests, people, clock, events, newId, unitOfWork } = dependencies;
  const records = audited(teams, dependencies);

  // Whoever changes the tree holds the team and its parent, so two changes cannot add up to a third level.
  async function placed(team: Team): Promise<Team> {
    const { parentId } = team;
    if (parentId !== null && (await teams.getByIds([parentId])).length === 0) {
      throw new InvalidInput([{ field: 'parentId', code: 'team.notAvailable' }]);
    }
    return place(team, parentId === null ? undefined : await teams.lock(parentId), await teams.subTeamsOf([team.id]));
  }

  /** Tells the other domains of a change that leaves fewer people knowing of the team, or able to join it. */
  async function announceNarrowing(
    actorId: ActorId,
    before: Team,
    { id: teamId, joining, parentId }: Team,
  ): Promise<void> {
    if (joining !== 'open' && before.joining === 'open') await events.publish(teamClosed, { actorId, teamId });
    if (joining === 'hidden' && before.joining !== 'hidden') await events.publish(teamHidden, { actorId, teamId });
    if (before.parentId === null || before.parentId === parentId) return;
    for (const { personId, role } of await memberships.ofTeams([before.parentId])) {
      if (role === 'coordinator') await events.publish(coordinationEnded, { actorId, teamId, personId });
    }
  }

  async function memberCounts(teamIds: readonly Id[]): Promise<ReadonlyMap<Id, number>> {
    const found = await memberships.ofTeams(teamIds);
    const present = byId(await people.getByIds(found.map(({ personId }) => personId)));
    const counts = new Map<Id, number>();
    for (const { id, system } of systemTeams.values()) {
      if (teamIds.includes(id)) counts.set(id, (await systemMemberIds(dependencies, system)).length);
    }
    for (const { teamId, personId } of found) {
      if (present.has(personId)) counts.set(teamId, (counts.get(teamId) ?? 0) + 1);
    }
    return counts;
  }

  return {
    get: (id, scope) => teams.get(id, scope),
    getByIds: (ids, scope) => teams.getByIds(ids, scope),
    async expectExisting(ids, field) {
      const found = await teams.getByIds(ids);
      if (found.length < new Set(ids).size) throw new InvalidInput([{ field, code: 'team.notAvailable' }]);
      return found;
    },
    all: async (language) => (await teams.all()).toSorted(thenById<Team>(byText((team) => team.name, language))),
    hiddenIds: async () => (await teams.hidden()).map(({ id }) => id),

    async list(input = {}, except = []) {
      const { parentId, memberId, level, joining, deleted = false, ...query } = parse(teamQuery, input);
      const scope = { includeDeleted: deleted };
      const joined = memberId && (await memberships.ofPerson(memberId)).map(({ teamId }) => teamId);
      const excluded = new Set(except);
      const found = (await (joined ? teams.getByIds(joined, scope) : teams.all(scope))).filter(
        (team) =>
          !excluded.has(team.id) &&
          (team.deletedAt !== null) === deleted &&
          (team.system !== undefined) === (level === 'system') &&
          (!parentId || team.parentId === parentId) &&
          (!level || level === 'system' || (team.parentId === null) === (level === 'department')) &&
          (!joining || team.joining === joining),
      );
      const { total, rows } = pageFrom(found, query, {
        text: (team) => team.name,
        sorts: { name: byText((team) => team.name, query.language), createdAt: byCode((team) => team.createdAt) },
      });
      const counts = await memberCounts(rows.map(({ id }) => id));
      return { total, rows: rows.map((team) => ({ ...team, memberCount: counts.get(team.id) ?? 0 })) };
    },

    create: (actorId, input) =>
      unitOfWork(async () => {
        const { name, description = null, parentId = null, joining = 'onRequest' } = parse(newTeam, input);
        const fields = { id: newId(), name, description, parentId, joining };
        return records.insert(await placed({ ...fields, createdAt: clock.now(), deletedAt: null, version: 1 }), {
          actorId,
          action: 'team.created',
        });
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(teamChanges, input);
        const before = await teams.lock(id);
        expectVersion(before, version);
        const after = await records.update(before, await placed(patch(before, changes)), {
          actorId,
          action: 'team.updated',
        });
        await announceNarrowing(actorId, before, after);
        return after;
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        const team = await teams.lock(id);
        if ((await teams.subTeamsOf([id])).length > 0) throw new RuleViolation('team.hasSubTeams');
        for (const request of await requests.pendingOfTeam(id)) {
          await settleRequest(dependencies, { actorId, request, outcome: 'rejected' });
        }
        const deleted = await records.softDelete(team, { actorId, action: 'team.deleted' });
        await events.publish(endings.teamDeleted, { actorId, teamId: id });
        return deleted;
      }),

    restore: (actorId, id) =>
      unitOfWork(async () =>
        records.restore(await teams.lock(id, { includeDeleted: true }), { actorId, action: 'team.restored' }, placed),
      ),
  };
}
