import { listedTeam, newTeam, team, teamChanges, teamQuery } from '@guildhall/application/contracts/teams';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, historyApi, members } from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';

export function teamsApi({ teams, audit }: Services, access: TeamsAccess): ApiRoute[] {
  return [
    api('GET /teams', {
      name: 'list',
      summary: 'List the teams that you may know of',
      access: members,
      query: teamQuery,
      response: pageSchema(listedTeam),
      handle: ({ actor, query }) => access.list(actor, query),
    }),
    api('POST /teams', {
      name: 'create',
      summary: 'Make a department or a sub-team',
      access: access.create,
      body: newTeam,
      response: team,
      status: 201,
      handle({ actor, body }) {
        access.allowCreate(actor, body);
        return teams.create(actor.id, body);
      },
    }),
    api('GET /teams/:id', {
      name: 'get',
      summary: 'Read a team',
      access: access.see,
      response: team,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /teams/:id', {
      name: 'update',
      summary: 'Change or move a team',
      access: access.manage,
      body: teamChanges,
      response: team,
      handle({ actor, subject, body }) {
        access.allowChange(actor, subject, body);
        return teams.update(actor.id, subject.id, body);
      },
    }),
    api('DELETE /teams/:id', {
      name: 'delete',
      summary: 'Delete a team, in a way that can be undone',
      access: access.remove,
      handle: async ({ actor, subject }) => void (await teams.delete(actor.id, subject.id)),
    }),
    api('POST /teams/:id/restore', {
      name: 'restore',
      summary: 'Bring back a deleted team',
      access: access.remove,
      response: team,
      handle: ({ actor, subject }) => teams.restore(actor.id, subject.id),
    }),
    historyApi(audit, '/teams/:id', 'a team', access.manage),
  ];
}
