import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { members, page, type WebModule } from '../kernel/index.ts';
import { manifestPage } from './manifest.ts';
import { searchPage } from './search.ts';

export interface Services {
  readonly people: PeopleService;
  readonly organisation: OrganisationService;
}

/** The home page is two slots, and knows nothing of the domains that fill them. */
export function homeModule({ people, organisation }: Services): WebModule {
  return {
    menu: [{ group: 'home', order: 0, label: 'home.title', icon: 'home', href: '/' }],
    pages: [
      searchPage,
      manifestPage(organisation),
      page('/', members, async ({ t, actor, panels }) => {
        const [me, main, aside] = await Promise.all([
          people.get(actor.id),
          panels('home', actor.id),
          panels('homeAside', actor.id),
        ]);
        const title = t('home.greeting', { name: me.name });
        return main.length > 0 ? { title, main, aside } : { title, subtitle: t('home.calm'), main: aside };
      }),
    ],
  };
}
