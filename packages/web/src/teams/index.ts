import { teamsPolicy } from '@guildhall/application/teams';
import { teamCell, type WebModule } from '../kernel/index.ts';
import { type Services, teamsAccess } from './access.ts';
import { teamsApi } from './api.ts';
import { teamsBulkActions } from './bulk.ts';
import { teamForms } from './forms.ts';
import { memberForms } from './member-forms.ts';
import { membersApi } from './members-api.ts';
import { teamPages } from './pages.ts';
import { teamPanels } from './panels.ts';
import { requestForms } from './request-forms.ts';
import { requestPages } from './request-pages.ts';
import { requestsApi } from './requests-api.ts';

export function teamsModule(services: Services): WebModule {
  const access = teamsAccess(services);
  return {
    menu: [
      { group: 'people', order: 20, label: 'team.plural', icon: 'sitemap', href: '/teams' },
      {
        group: 'requests',
        order: 20,
        label: 'request.plural',
        icon: 'user-question',
        href: '/join-requests',
        visible: teamsPolicy.manageAny,
      },
    ],
    pages: [teamPages, teamForms, memberForms, requestPages, requestForms].flatMap((routes) =>
      routes(services, access),
    ),
    finders: [
      {
        order: 20,
        label: 'team.plural',
        list: '/teams',
        find: async (context, search, limit) =>
          (await access.list(context.actor, { search, limit, language: context.language })).rows.map((team) => ({
            title: teamCell(context, team),
          })),
      },
    ],
    firstSteps: [
      {
        order: 40,
        label: 'team.step',
        href: '/teams/new',
        isDone: async (actor) => (await access.list(actor, { limit: 10 })).rows.some(({ system }) => !system),
      },
    ],
    bulkActions: teamsBulkActions(services, access),
    api: [teamsApi, membersApi, requestsApi].flatMap((routes) => routes(services, access)),
    panels: teamPanels(services, access),
    subjects: {
      team: {
        names: async (actor, ids) =>
          (await services.teams.seenBy(actor).getByIds(ids, { includeDeleted: true })).map(({ id, name }) => ({
            id,
            text: name,
            href: `/teams/${id}`,
          })),
      },
    },
  };
}
