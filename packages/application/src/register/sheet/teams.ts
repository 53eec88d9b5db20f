import type { Id, Issue } from '@guildhall/domain/kernel';
import { newTeam, type Team, type TeamsService } from '../../contracts/teams.ts';
import type { ActorId } from '../../kernel/index.ts';
import { nameKey, type Planning } from '../../kernel/sheets/index.ts';
import type { Rights } from './given.ts';

export interface Roster extends Team {
  readonly memberIds: ReadonlySet<Id>;
}

export async function rostersOf(teams: TeamsService, secretIds: readonly Id[]): Promise<Roster[]> {
  const known = (await teams.all('en')).filter(({ id, system }) => !system && !secretIds.includes(id));
  const rosters: Roster[] = [];
  for (const team of known) rosters.push({ ...team, memberIds: new Set(await teams.memberIds(team.id)) });
  return rosters;
}

export interface TeamPlan {
  /** The teams that the person would join, and why any other is left out. */
  place(names: readonly string[], personId: Id | undefined): { joined: string[]; notes: Issue[] };
  /** The teams that `place` has been asked for and that do not exist, by key. */
  readonly missing: ReadonlyMap<string, string>;
  apply(actorId: ActorId, places: readonly (readonly [name: string, personId: Id])[]): Promise<void>;
}

export async function planTeams(
  teams: TeamsService,
  { fields, secretTeamIds, create }: Planning,
  rights: Rights,
): Promise<TeamPlan> {
  const rosters = fields.has('teams') ? await rostersOf(teams, secretTeamIds) : [];
  const called = new Map<string, Roster[]>();
  for (const roster of rosters) called.set(nameKey(roster.name), [...(called.get(nameKey(roster.name)) ?? []), roster]);
  const missing = new Map<string, string>();

  function obstacleTo(name: string, found: readonly Roster[]): string | undefined {
    if (found.length > 1) return 'note.severalTeams';
    if (found[0]) return rights.fillsTeam(found[0].id) ? undefined : 'note.notYourTeam';
    if (!rights.makesTeams || !newTeam.safeParse({ name }).success) return 'note.noSuchTeam';
    if (!missing.has(nameKey(name))) missing.set(nameKey(name), name);
    return create ? undefined : 'note.noSuchTeam';
  }

  return {
    missing,
    place(names, personId) {
      const [joined, notes] = [[] as string[], [] as Issue[]];
      for (const [key, name] of new Map(names.map((each) => [nameKey(each), each]))) {
        const found = called.get(key) ?? [];
        if (personId && found.some(({ memberIds }) => memberIds.has(personId))) continue;
        const code = obstacleTo(name, found);
        if (code) notes.push({ field: 'teams', code, params: { value: name } });
        else joined.push(name);
      }
      return { joined, notes };
    },

    async apply(actorId, places) {
      const joiners = new Map<string, { personId: Id }[]>();
      for (const [name, personId] of places)
        if (!joiners.get(nameKey(name))?.push({ personId })) joiners.set(nameKey(name), [{ personId }]);
      for (const [key, members] of joiners) {
        const team = called.get(key)?.[0] ?? (await teams.create(actorId, { name: missing.get(key) ?? key }));
        await teams.addMembers(actorId, team.id, members);
      }
    },
  };
}
