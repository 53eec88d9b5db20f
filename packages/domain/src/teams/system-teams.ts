import type { Id } from '../kernel/index.ts';
import type { Team } from './team.ts';

/** Teams whose members are worked out from the facts each time, so they cannot fall behind. They are not stored. */
export const systemTeamIds = {
  everyone: '00000000-0000-7000-8000-000000000001',
  coordinators: '00000000-0000-7000-8000-000000000002',
  board: '00000000-0000-7000-8000-000000000003',
  associate: '00000000-0000-7000-8000-000000000004',
  voting: '00000000-0000-7000-8000-000000000005',
} as const;

export type SystemTeam = keyof typeof systemTeamIds;

/** For programs. Pages name these teams in the reader's language. */
const names: Readonly<Record<SystemTeam, string>> = {
  everyone: 'All members',
  coordinators: 'Coordinators',
  board: 'Board',
  associate: 'Associate members',
  voting: 'Voting members',
};

export const systemTeams: ReadonlyMap<Id, Team & { readonly system: SystemTeam }> = new Map(
  (Object.keys(systemTeamIds) as SystemTeam[]).map((system) => {
    const id = systemTeamIds[system];
    const fixed = {
      description: null,
      parentId: null,
      joining: 'onRequest',
      createdAt: '2000-01-01T00:00:00.000Z',
      deletedAt: null,
      version: 1,
    } as const;
    return [id, { ...fixed, id, name: names[system], system }];
  }),
);
