import type { Id, Role } from '@guildhall/domain/kernel';
import type { Reach } from '../contracts/spreadsheets.ts';
import { allRows } from '../kernel/index.ts';
import { type Reading, takingTurns } from '../kernel/sheets/index.ts';
import type { Dependencies } from './dependencies.ts';
import { namesOf, personFinder } from './mentions.ts';

export const everything: Reach = { secretTeamIds: [] };

/** What a sheet may learn of people and teams, within a reach. */
export function readingOf({ people, roles, teams, translate, giveWay }: Dependencies, reach: Reach): Reading {
  const { readerId = null, audience = 'members', protectedRoles = [], secretTeamIds } = reach;
  const teammateIds = async (): Promise<Set<Id>> => new Set(readerId === null ? [] : await teams.teammatesOf(readerId));

  async function lastingHoldersOf(role: Role): Promise<Id[]> {
    const terms = await allRows((paging) => roles.list({ role, ...paging }));
    return terms.filter(({ phase }) => phase === 'current' || phase === 'upcoming').map(({ personId }) => personId);
  }

  return {
    readerId,
    // A reach that names a reader and not their rights gets the fewest.
    reader: reach.reader ?? (readerId === null ? undefined : { roles: [], coordinatedTeamIds: [] }),
    secretTeamIds,
    translate,
    teammateIds,
    protectedIds: async () => new Set((await Promise.all(protectedRoles.map(lastingHoldersOf))).flat()),
    namesOf: (ids) => namesOf(people, ids),
    async personFinder(mentions) {
      const readsEveryAddress = readerId === null || audience === 'board';
      const viewer = readsEveryAddress ? undefined : { id: readerId, audience, teammateIds: await teammateIds() };
      return personFinder(people, mentions, viewer, takingTurns(giveWay));
    },
  };
}
