import type { Article } from '@guildhall/application/contracts/news';
import { newsPolicy } from '@guildhall/application/news';
import {
  type Action,
  link,
  listCard,
  type Maybe,
  type PageContext,
  type Panel,
  prose,
  type View,
} from '../kernel/index.ts';
import type { Services } from './access.ts';
import { nameArticles } from './cells.ts';

const limit = 5;

/** The start of the first paragraph, as plain text. */
async function openingOf(body: string): Promise<string> {
  const [paragraph = ''] = body.split('\n\n', 1);
  const letters = [...(await prose({ source: paragraph })).text];
  return letters.length > 200 ? `${letters.slice(0, 200).join('')}…` : letters.join('');
}

export function newsPanels(services: Services): Panel[] {
  const { news } = services;

  async function card(
    context: PageContext,
    articles: readonly Article[],
    write: Maybe<Action>,
  ): Promise<View | undefined> {
    if (articles.length === 0 && !write) return undefined;
    return listCard({
      title: context.t('article.plural'),
      empty: context.t('article.empty'),
      actions: [write],
      more: { text: context.t('article.all'), href: '/news' },
      items: await Promise.all(
        (await nameArticles(services, context, articles)).map(async ({ link, details, body }) => ({
          title: link,
          details: [...details, { text: await openingOf(body) }],
        })),
      ),
    });
  }

  return [
    {
      slot: 'home',
      order: 30,
      load: async (context) => card(context, await news.seenBy(context.actor).headlines(limit), false),
    },
    {
      slot: 'team',
      order: 22,
      async load(context, teamId) {
        const { t, actor } = context;
        const write =
          newsPolicy.edit(actor, teamId) && link(t('article.new'), `/news/new?teamId=${teamId}`, { icon: 'plus' });
        return card(context, (await news.seenBy(actor).list({ teamId, limit })).rows, write);
      },
    },
  ];
}
