import { budgetPolicy } from '@guildhall/application/budget';
import { factsCard, link, modal, type PageRoute, page } from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';
import { deleteAction, editAction, groupBadges, stateCell, teamCells, totalsChart, totalsFacts } from './cells.ts';
import { categoryItemsGrid, yearItemsGrid } from './items-grid.ts';
import { linkTo, pathTo } from './paths.ts';
import { salesWeeks, sourceName } from './sales-cards.ts';

export function detailPages({ budget, teams }: Services, access: BudgetAccess): PageRoute[] {
  return [
    page('/budget/years/:id/items', access.year.details, async (context, year) => ({
      title: context.t('budgetItem.plural'),
      parent: linkTo('year', year),
      main: [await yearItemsGrid(budget, context, year)],
    })),

    page('/budget/years/:id/sales', access.year.history, async (context, year) => ({
      title: context.t('budget.sales'),
      parent: linkTo('year', year),
      main: [salesWeeks(context, year, await budget.seenBy(context.actor).salesOf(year.id))],
    })),

    page('/budget/groups/:id', access.group.see, async (context, { year, group }) => {
      const { t, actor } = context;
      const [{ groups }, history] = await Promise.all([
        budget.seenBy(actor).summarise(year.id),
        context.panels('history', group.id),
      ]);
      const totals = groups.find(({ id }) => id === group.id);
      const rows = (totals?.categories ?? []).map((category) => ({
        ...category,
        flow: group.flow,
        label: category.name,
        href: pathTo('category', category),
      }));
      const edits = budgetPolicy.editAll(actor) && year.state !== 'closed';
      const add = `${pathTo('group', group)}/categories/new`;
      return {
        title: group.name,
        parent: linkTo('year', year),
        badges: [...groupBadges(context, group), year.state === 'closed' && stateCell(context, year)],
        actions: [
          edits && modal(t('budgetCategory.new'), add, { icon: 'plus', tone: 'primary' }),
          edits && editAction(context, 'group', group),
          edits && rows.length === 0 && deleteAction(context, 'group', group),
        ],
        main: [
          factsCard({ facts: totals ? totalsFacts(context, totals) : [] }),
          totalsChart(
            context,
            t('budgetCategory.plural'),
            rows,
            t(edits ? 'budgetCategory.empty' : 'budget.nothingYet'),
          ),
        ],
        aside: history,
      };
    }),

    page('/budget/categories/:id', access.category.see, async (context, place) => {
      const { t, actor } = context;
      const { year, group, category } = place;
      const edits = budgetPolicy.editCategory(actor, place) && year.state !== 'closed';
      const [{ groups }, items, teamCell, history] = await Promise.all([
        budget.seenBy(actor).summarise(year.id),
        categoryItemsGrid(budget, context, place, edits),
        teamCells(teams, context, category.teamId === null ? [] : [category.teamId]),
        context.panels('history', category.id),
      ]);
      const totals = groups.flatMap(({ categories }) => categories).find(({ id }) => id === category.id);
      const facts = factsCard({
        facts: [
          ...(totals ? totalsFacts(context, totals) : []),
          [t('budget.booked'), totals && totals.booked.amount !== 0 && { text: context.money(totals.booked) }],
          [t('budgetCategory.field.source'), !!category.source && { text: sourceName(context, category.source) }],
          [t('budgetCategory.field.teamId'), teamCell(category.teamId)],
        ],
      });
      const add = `${pathTo('category', category)}/items/new`;
      return {
        title: category.name,
        parent: budgetPolicy.readAll(actor) ? linkTo('group', group) : linkTo('year', year),
        badges: [...groupBadges(context, group), year.state === 'closed' && stateCell(context, year)],
        actions: [
          edits && modal(t('budgetItem.new'), add, { icon: 'plus', tone: 'primary' }),
          link(t('budget.changes'), `${pathTo('year', year)}/changes?categoryId=${category.id}`, { icon: 'history' }),
          edits && editAction(context, 'category', category),
          edits && budgetPolicy.editAll(actor) && deleteAction(context, 'category', category),
        ],
        main: [facts, items],
        aside: history,
      };
    }),

    page('/budget/items/:id', access.item.see, async (context, place) => {
      const { year, category, item } = place;
      const edits = budgetPolicy.editCategory(context.actor, place) && year.state !== 'closed';
      return {
        title: item.name,
        parent: linkTo('category', category),
        badges: [year.state === 'closed' && stateCell(context, year)],
        actions: edits ? [editAction(context, 'item', item), deleteAction(context, 'item', item)] : [],
        main: [factsCard({ text: item.note, facts: totalsFacts(context, item) })],
        aside: await context.panels('history', item.id),
      };
    }),
  ];
}
