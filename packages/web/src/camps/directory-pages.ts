import { campsPolicy } from '@guildhall/application/camps';
import { directoryQuery } from '@guildhall/application/contracts/camps';
import { anyone, factsCard, grid, link, modal, type PageContext, type PageRoute, page } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { managePath, publicFacts, yearCells } from './cells.ts';

const excerpt = (text: string): string => (text.length > 140 ? `${text.slice(0, 140).replace(/\p{Cs}$/u, '')}…` : text);

/** These draw no form that posts, so that every visitor gets the same page and it can have an ETag. */
export function directoryPages({ camps }: Services): PageRoute[] {
  return [
    page('/camps', anyone, async (context) => {
      const { t, actor } = context;
      const years = (await camps.openYears()).map(String).map((year) => ({ value: year, label: year }));
      // A grid reads the actor only for a picker, and this one has none.
      const list = await grid(context as PageContext, {
        schema: directoryQuery,
        filters: { year: { label: t('camp.field.year'), any: t('grid.all'), options: years } },
        load: (query) => camps.directory(query),
        columns: [
          { label: t('camp.field.name'), sort: 'name', cell: ({ id, name }) => ({ text: name, href: `/camps/${id}` }) },
          {
            label: t('camp.field.description'),
            cell: ({ description }) => description !== null && { text: excerpt(description), muted: true },
          },
          { label: t('camp.seasons'), cell: (listing) => yearCells(context, listing) },
        ],
        empty: t('camp.noneListed'),
      });
      return {
        title: t('camp.plural'),
        actions: actor?.admitted
          ? [
              link(t(campsPolicy.oversee(actor) ? 'camp.all' : 'camp.mine'), '/camps/manage', { icon: 'tent' }),
              modal(t('camp.new'), '/camps/new', { icon: 'plus', tone: 'primary' }),
            ]
          : [],
        main: [list],
      };
    }),

    page('/camps/:id', anyone, async (context) => {
      const { t, actor, params } = context;
      const listing = await camps.getListing(params.id);
      const manages = actor?.admitted && (await camps.seenBy(actor).all()).some(({ id }) => id === listing.id);
      const years = context.list(listing.seasons.map(({ year }) => String(year)));
      return {
        title: listing.name,
        parent: { text: t('camp.plural'), href: '/camps' },
        badges: yearCells(context, { ...listing, seasons: listing.seasons.filter(({ full }) => full) }),
        actions: [manages && link(t('camp.manage'), managePath(listing.id), { icon: 'settings' })],
        main: [
          factsCard({
            text: listing.description,
            facts: [[t('camp.seasons'), { text: years }], ...publicFacts(context, listing)],
          }),
        ],
      };
    }),
  ];
}
