import { campsPolicy } from '@guildhall/application/camps';
import { directoryQuery } from '@guildhall/application/contracts/camps';
import { anyone, factsCard, grid, link, modal, type PageContext, type PageRoute, page } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { managePath, publicFacts, yearCells } from './cells.ts';
import { gallery } from './pictures.ts';

const excerpt = (text: string): string => (text.length > 140 ? `${text.slice(0, 140).replace(/\p{Cs}$/u, '')}…` : text);

/** These draw no form that posts, so that every visitor gets the same page and it can have an ETag. */
export function directoryPages({ camps }: Services): PageRoute[] {
  return [
    page('/camps', anyone, async (context) => {
      const { t, actor } = context;
      const { thisYear, publicYear } = await camps.getSettings();
      const coming = new Set([thisYear, thisYear + 1, ...(await camps.openYears()).filter((year) => year > thisYear)]);
      const years = [...coming].map(String).map((year) => ({ value: year, label: year }));
      // A grid reads the actor only for a picker, and this one has none.
      const list = await grid(context as PageContext, {
        schema: directoryQuery,
        filters: { year: publicYear === null && { label: t('camp.field.year'), any: t('grid.all'), options: years } },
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
              campsPolicy.oversee(actor) && link(t('campSettings.link'), '/camp-settings', { icon: 'settings' }),
              modal(t('camp.new'), '/camps/new', { icon: 'plus', tone: 'primary' }),
            ]
          : [],
        main: [...(actor?.admitted ? await context.panels('camps', actor.id) : []), list],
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
        actions: [
          manages && link(t('camp.manage'), managePath(listing.id), { icon: 'settings' }),
          // A visitor is asked to sign in first, which a modal cannot show.
          (actor?.admitted ? modal : link)(t('campEnquiry.write'), `/camps/${listing.id}/contact`, { icon: 'mail' }),
        ],
        aside: actor?.admitted ? await context.panels('camp', listing.id) : [],
        main: [
          factsCard({
            text: listing.description,
            facts: [[t('camp.seasons'), { text: years }], ...publicFacts(context, listing)],
          }),
          ...gallery(context, listing),
        ],
      };
    }),
  ];
}
