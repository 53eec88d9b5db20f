import { teamsPolicy } from '@guildhall/application/teams';
import type { WebModule } from '../kernel/index.ts';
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
      { group: 'work', order: 20, label: 'team.plural', icon: 'sitemap', href: '/teams' },
      {
        group: 'manage',
        order: 10,
        label: 'request.plural',
        icon: 'user-question',
        href: '/join-requests',
        visible: teamsPolicy.manageAny,
      },
    ],
    pages: [teamPages, teamForms, memberForms, requestPages, requestForms].flatMap((routes) =>
      routes(services, access),
    ),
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
