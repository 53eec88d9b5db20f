import type { Id } from '@guildhall/domain/kernel';
import { type Level, type Link, type Resource, rankOf, type Wanted } from '@guildhall/domain/workspace';
import { byId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export interface Roster {
  readonly wanted: readonly Wanted[];
  /** Without a link, nobody is wanted and only what Guildhall gave is taken back. */
  readonly linked: boolean;
  /** Two teams have one group, as when a deleted team is restored after another took it over. */
  readonly contested: boolean;
  readonly hash: string;
}

/** The links of teams that are not deleted. */
export async function liveLinks({ teams }: Dependencies, all: readonly Link[]): Promise<Link[]> {
  const live = byId(await teams.getByIds(all.map(({ teamId }) => teamId)));
  return all.filter(({ teamId }) => live.has(teamId));
}

async function highestLevels({ teams }: Dependencies, links: readonly Link[]): Promise<Map<Id, Level | null>> {
  const all = await teams.all('en');
  const highest = new Map<Id, Level | null>();
  for (const { teamId, level } of links.toSorted((a, b) => rankOf(a.level) - rankOf(b.level))) {
    for (const id of [teamId, ...all.filter(({ parentId }) => parentId === teamId).map((team) => team.id)])
      for (const personId of await teams.memberIds(id)) highest.set(personId, level);
  }
  return highest;
}

/** Who should have a resource now: each under their Workspace account, or else their main address. */
export async function rosterOf(dependencies: Dependencies, { id, shape }: Resource): Promise<Roster> {
  const { links, accounts, people, hashOf } = dependencies;
  const all = await links.ofResources([id]);
  const live = await liveLinks(dependencies, all);
  const levels = await highestLevels(dependencies, live);
  const ids = await people.available([...levels.keys()]);
  const made = (await accounts.ofPeople(ids)).filter(({ reference }) => reference !== null);
  const accountOf = new Map(made.map((account) => [account.personId, account]));
  const wanted = (await people.getByIds(ids))
    .map(({ id: personId, email }): Wanted => {
      const { address = email.toLowerCase(), reference = null } = accountOf.get(personId) ?? {};
      const level = levels.get(personId) ?? null;
      // A file has no content to manage.
      return { personId, address, reference, level: shape === 'file' && level === 'fileOrganizer' ? 'writer' : level };
    })
    .filter(({ address }) => !address.endsWith('.invalid'))
    .sort((a, b) => (a.address < b.address ? -1 : 1));
  const facts = { wanted, linked: all.length > 0, contested: shape === 'group' && live.length > 1 };
  return { ...facts, hash: hashOf(JSON.stringify(facts)) };
}
