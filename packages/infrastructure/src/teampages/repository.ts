import type { TeamPageRepository } from '@guildhall/application/teampages';
import type { TeamPage } from '@guildhall/domain/teampages';
import { eq } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { pages } from './tables.ts';

const options = {
  entity: 'team page',
  freeText: ['body', 'buttons', 'resources'],
  // Two people have saved a team's first page at once.
  rules: { pages_pkey: { code: 'error.staleVersion' } },
};

export function teamPageRepository(database: Database): Stored<TeamPage, TeamPageRepository> {
  return tableRepository(database, pages, options, ({ db }) => ({
    publicTeamIds: async () =>
      (await db.select({ id: pages.teamId }).from(pages).where(eq(pages.isPublic, true))).map(({ id }) => id),
  }));
}
