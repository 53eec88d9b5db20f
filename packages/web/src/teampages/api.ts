import { publicPage, publicTeam, teamPage, teamPageChanges } from '@guildhall/application/contracts/teampages';
import { z } from 'zod';
import { type ApiRoute, anyone, api } from '../kernel/index.ts';
import type { Services, TeamPagesAccess } from './access.ts';

export function teamPagesApi({ teampages }: Services, access: TeamPagesAccess): ApiRoute[] {
  return [
    api('GET /teams/:id/page', {
      name: 'get',
      summary: "Read a team's page",
      access: access.see,
      response: teamPage,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /teams/:id/page', {
      name: 'update',
      summary: "Change a team's page",
      access: access.edit,
      body: teamPageChanges,
      response: teamPage,
      handle: ({ actor, subject, body }) => teampages.update(actor.id, subject.teamId, body),
    }),
    api('GET /public/teams', {
      name: 'listPublic',
      summary: 'List the teams that have a public page',
      access: anyone,
      response: z.object({ teams: z.array(publicTeam).readonly() }),
      handle: async () => ({ teams: await teampages.publicTeams() }),
    }),
    api('GET /public/teams/:id', {
      name: 'getPublic',
      summary: "Read a team's public page",
      access: access.visit,
      response: publicPage,
      handle: async ({ subject }) => subject,
    }),
  ];
}
