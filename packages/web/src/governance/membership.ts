import { governancePolicy } from '@guildhall/application/governance';
import { byId } from '@guildhall/application/kernel';
import { factsCard, listCard, members, modal, type PageRoute, type Panel, page, personCell } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { stateBadge, tierCell } from './cells.ts';

export function membershipPage({ governance }: Services): PageRoute {
  return page('/membership', members, async (context) => {
    const { t, actor } = context;
    const [term, { rows }] = await Promise.all([governance.termOf(actor.id), governance.list({ personId: actor.id })]);
    const standing = factsCard({
      facts: [
        [t('application.field.tier'), term ? tierCell(context, term) : { text: t('application.noTier') }],
        [t('application.field.lastDayOn'), term && { text: context.date(term.lastDayOn) }],
      ],
    });
    const applications = listCard({
      title: t('application.mine'),
      empty: t('application.noneOfMine'),
      items: rows.map((row) => ({
        title: { ...tierCell(context, row), href: `/applications/${row.id}` },
        details: [{ text: context.day(row.createdAt), muted: true }, stateBadge(context, row)],
      })),
    });
    const mayApply = !rows.some(({ state }) => state === 'submitted');
    return {
      title: t('application.membership'),
      actions: [mayApply && modal(t('application.new'), '/applications/new', { icon: 'plus', tone: 'primary' })],
      main: [standing, applications],
    };
  });
}

export function votingPanel({ governance, people }: Services): Panel {
  return {
    slot: 'home',
    order: 12,
    covers: 'application',
    async load(context) {
      const { t, actor } = context;
      if (!governancePolicy.review(actor)) return undefined;
      const { total, rows } = await governance.list({ state: 'submitted', order: 'asc', limit: 3 });
      const applicants = byId(await people.getByIds(rows.map(({ personId }) => personId)));
      const items = rows.map((row) => ({
        title: { ...personCell(context, applicants.get(row.personId)), href: `/applications/${row.id}` },
        details: [tierCell(context, row)],
      }));
      const more = total > rows.length && { text: t('grid.seeAll', { total }), href: '/applications' };
      return total === 0 ? undefined : listCard({ title: t('application.beforeTheBoard'), items, more, empty: '' });
    },
  };
}
