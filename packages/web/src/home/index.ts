import type { PeopleService } from '@guildhall/application/contracts/people';
import { members, page, type WebModule } from '../kernel/index.ts';

/** The home page is two slots, and knows nothing of the domains that fill them. */
export function homeModule({ people }: { readonly people: PeopleService }): WebModule {
  return {
    menu: [{ group: 'work', order: 0, label: 'home.title', icon: 'home', href: '/' }],
    pages: [
      page('/', members, async ({ t, actor, panels }) => {
        const [me, main, aside] = await Promise.all([
          people.get(actor.id),
          panels('home', actor.id),
          panels('homeAside', actor.id),
        ]);
        return { title: t('home.greeting', { name: me.name }), main, aside };
      }),
    ],
  };
}
