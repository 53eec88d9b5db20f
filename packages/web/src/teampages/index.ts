import type { Link } from '@guildhall/domain/teampages';
import type { Reader, WebModule } from '../kernel/index.ts';
import { type Services, teamPagesAccess } from './access.ts';
import { teamPagesApi } from './api.ts';
import { linesOf, teamPageForm } from './form.ts';
import { publicPages, teamPagePanels } from './pages.ts';

const asLines = (_reader: Reader, links: readonly Link[]): string => linesOf(links);

export function teamPagesModule(services: Services): WebModule {
  const access = teamPagesAccess(services);
  return {
    menu: [
      {
        group: 'people',
        order: 90,
        label: 'teamPage.ourTeams',
        icon: 'world',
        href: '/public/teams',
        // Members have the whole list, under Teams.
        visible: () => false,
        public: async () => (await services.teampages.publicTeams()).length > 0,
      },
    ],
    pages: [...publicPages(services, access), teamPageForm(services, access)],
    panels: teamPagePanels(services),
    api: teamPagesApi(services, access),
    // A page goes by its team's id, and so by its name.
    subjects: { teamPage: { names: async () => [], formats: { buttons: asLines, resources: asLines } } },
  };
}
