import { campsPolicy } from '@guildhall/application/camps';
import { campQuery, seasonQuery } from '@guildhall/application/contracts/camps';
import { byId } from '@guildhall/application/kernel';
import { seasonStates } from '@guildhall/domain/camps';
import { choiceFilter, grid, link, members, modal, type PageRoute, page, personCell, when } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { decisionActions, managePath, sizeCell, stateCell } from './cells.ts';

export function listPages({ camps, people }: Services): PageRoute[] {
  return [
    page('/camps/manage', members, async (context) => {
      const { t, actor } = context;
      const oversees = campsPolicy.oversee(actor);
      const options = [{ value: 'true', label: t('camp.leaderless') }];
      const list = await grid(context, {
        schema: campQuery,
        filters: { leaderless: oversees && { label: t('camp.leads'), any: t('grid.all'), options }, leadId: false },
        async load(query) {
          const { total, rows } = await camps.seenBy(actor).list(query);
          const leads = byId(await people.getByIds(rows.flatMap(({ leadIds }) => leadIds)));
          return { total, rows: rows.map((camp) => ({ ...camp, leads: camp.leadIds.map((id) => leads.get(id)) })) };
        },
        columns: [
          { label: t('camp.field.name'), sort: 'name', cell: ({ id, name }) => ({ text: name, href: managePath(id) }) },
          { label: t('camp.leads'), cell: ({ leads }) => leads.map((lead) => personCell(context, lead)) },
          {
            label: t('camp.registered'),
            sort: 'createdAt',
            minor: true,
            cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
          },
        ],
        empty: t('camp.empty'),
      });
      return {
        title: t(oversees ? 'camp.all' : 'camp.mine'),
        parent: { text: t('camp.plural'), href: '/camps' },
        actions: [modal(t('camp.new'), '/camps/new', { icon: 'plus', tone: 'primary' })],
        main: [list],
      };
    }),

    page('/camp-seasons', when(campsPolicy.oversee), async (context) => {
      const { t } = context;
      const list = await grid(context, {
        schema: seasonQuery,
        defaults: { state: 'pending' },
        filters: { state: choiceFilter(context, 'camp', 'state', seasonStates), campId: false, year: false },
        load: (query) => camps.seenBy(context.actor).listSeasons(query),
        columns: [
          {
            label: t('camp.kind'),
            sort: 'campName',
            cell: ({ campId, campName }) => ({ text: campName, href: managePath(campId) }),
          },
          { label: t('camp.field.year'), sort: 'year', cell: ({ year }) => ({ text: String(year) }) },
          { label: t('camp.field.state'), cell: (season) => stateCell(context, season) },
          { label: t('camp.field.size'), cell: (season) => sizeCell(context, season) },
          {
            label: t('camp.applied'),
            sort: 'createdAt',
            minor: true,
            cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
          },
        ],
        actions: (season) => decisionActions(context, season),
        empty: t('camp.nonePending'),
      });
      return {
        title: t('camp.applications'),
        actions: [link(t('camp.all'), '/camps/manage', { icon: 'tent' })],
        main: [list],
      };
    }),
  ];
}
