import { budgetPolicy } from '@guildhall/application/budget';
import { type Summary, type Year, yearQuery } from '@guildhall/application/contracts/budget';
import { flows } from '@guildhall/domain/budget';
import {
  type Action,
  factsCard,
  grid,
  link,
  type Maybe,
  members,
  modal,
  type PageContext,
  type PageRoute,
  page,
  redirect,
  type View,
} from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';
import { deleteAction, editAction, stateCell, totalsChart } from './cells.ts';
import { ledgerCard, ledgerPath } from './ledger-card.ts';
import { linkTo, pathTo } from './paths.ts';
import { salesChart } from './sales-cards.ts';

function yearActions(context: PageContext, year: Year, { groups }: Summary): Maybe<Action>[] {
  const { t, actor } = context;
  const path = pathTo('year', year);
  const reads = budgetPolicy.readDetails(actor);
  const edits = budgetPolicy.editAll(actor) && year.state !== 'closed';
  return [
    edits && modal(t('budgetGroup.new'), `${path}/groups/new`, { icon: 'plus', tone: 'primary' }),
    reads && link(t('budgetItem.plural'), `${path}/items`, { icon: 'table' }),
    reads && link(t('budget.changes'), `${path}/changes`, { icon: 'history' }),
    budgetPolicy.readAll(actor) && !!year.startsOn && link(t('entry.plural'), ledgerPath(year), { icon: 'book' }),
    edits && editAction(context, 'year', year),
    edits && year.state === 'draft' && modal(t('budgetYear.activate'), `${path}/activate`, { icon: 'player-play' }),
    edits && year.state === 'active' && modal(t('budgetYear.close'), `${path}/close`, { icon: 'lock' }),
    edits && groups.length === 0 && deleteAction(context, 'year', year),
  ];
}

function yearCards(context: PageContext, summary: Summary): View[] {
  const { t, money, actor } = context;
  const readsAll = budgetPolicy.readAll(actor);
  const totals = factsCard({
    text: readsAll ? null : t('budget.totalsIntro'),
    facts: flows.flatMap((flow) =>
      (['planned', 'actual'] as const).map(
        (column) => [t(`budget.${column}.${flow}`), { text: money(summary[flow][column]) }] as const,
      ),
    ),
  });
  const kept = summary.groups.flatMap(({ flow, categories }) =>
    categories.map((category) => ({ ...category, flow, label: category.name, href: pathTo('category', category) })),
  );
  const groups = summary.groups.map((group) => ({
    ...group,
    label: group.restricted ? t('budgetGroup.restrictedNamed', { name: group.name }) : group.name,
    href: readsAll ? pathTo('group', group) : undefined,
  }));
  const empty = t(budgetPolicy.editAll(actor) ? 'budgetGroup.empty' : 'budget.nothingYet');
  return [
    totals,
    ...(readsAll || kept.length === 0 ? [] : [totalsChart(context, t('budgetCategory.mine'), kept, empty)]),
    ...flows.map((flow) => {
      const rows = groups.filter((group) => group.flow === flow);
      return totalsChart(context, t(`budgetGroup.flow.${flow}`), rows, empty);
    }),
  ];
}

export function yearPages({ budget, payments }: Services, access: BudgetAccess): PageRoute[] {
  return [
    page('/budget', members, async ({ actor }) => {
      const [active] = (await budget.seenBy(actor).listYears({ state: 'active' })).rows;
      return redirect(active ? pathTo('year', active) : '/budget/years');
    }),

    page('/budget/years', members, async (context) => {
      const { t, actor } = context;
      const edits = budgetPolicy.editAll(actor);
      const list = await grid(context, {
        schema: yearQuery,
        filters: { state: false },
        load: (query) => budget.seenBy(actor).listYears(query),
        columns: [
          { label: t('budgetYear.field.name'), sort: 'name', cell: (year) => linkTo('year', year) },
          { label: t('budgetYear.field.state'), cell: (year) => stateCell(context, year) },
          { label: t('budgetYear.field.currency'), cell: ({ currency }) => ({ text: currency, muted: true }) },
          {
            label: t('budgetYear.field.createdAt'),
            sort: 'createdAt',
            minor: true,
            cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
          },
        ],
        empty: t(edits ? 'budgetYear.empty' : 'budget.nothingYet'),
      });
      return {
        title: t('budgetYear.plural'),
        actions: [edits && modal(t('budgetYear.new'), '/budget/years/new', { icon: 'plus', tone: 'primary' })],
        main: [list],
      };
    }),

    page('/budget/years/:id', access.year.see, async (context, year) => {
      const { t, actor } = context;
      const [summary, sales, history] = await Promise.all([
        budget.seenBy(actor).summarise(year.id),
        budget.seenBy(actor).salesOf(year.id),
        budgetPolicy.readAll(actor) ? context.panels('history', year.id) : [],
      ]);
      return {
        title: year.name,
        subtitle:
          year.startsOn && year.endsOn ? `${context.date(year.startsOn)} – ${context.date(year.endsOn)}` : undefined,
        parent: { text: t('budgetYear.plural'), href: '/budget/years' },
        badges: [stateCell(context, year)],
        actions: yearActions(context, year, summary),
        main: [
          ...yearCards(context, summary),
          ...(sales.length > 0 ? [salesChart(context, year, summary, sales)] : []),
          ...(budgetPolicy.readAll(actor) ? [await ledgerCard(payments, context, year, summary)] : []),
        ],
        aside: history,
      };
    }),
  ];
}
