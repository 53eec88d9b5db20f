import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { members, page, view, type WebModule } from '../kernel/index.ts';
import { manifestPage } from './manifest.ts';
import { searchPage } from './search.ts';

export interface Services {
  readonly people: PeopleService;
  readonly organisation: OrganisationService;
}

const shortcuts = view<{ readonly links: readonly Record<'label' | 'href' | 'icon', string>[] }>('home/shortcuts');

/** The home page is two slots and the links that are offered to the list `home`. It knows nothing of the domains that fill them. */
export function homeModule({ people, organisation }: Services): WebModule {
  return {
    menu: [{ group: 'home', order: 0, label: 'home.title', icon: 'home', href: '/' }],
    pages: [
      searchPage,
      manifestPage(organisation),
      page('/', members, async ({ t, actor, panels, listLinks }) => {
        const [me, main, cards] = await Promise.all([
          people.get(actor.id),
          panels('home', actor.id),
          panels('homeAside', actor.id),
        ]);
        const links = listLinks
          .filter(({ list, offeredTo }) => list === 'home' && offeredTo(actor))
          .map(({ label, href, icon }) => ({ label, href, icon }));
        const aside = links.length > 0 ? [shortcuts({ links }), ...cards] : cards;
        const title = t('home.greeting', { name: me.name });
        return main.length > 0 ? { title, main, aside } : { title, subtitle: t('home.calm'), main: aside };
      }),
    ],
  };
}
