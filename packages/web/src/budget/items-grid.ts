import {
  type CategoryPlace,
  type GuardedBudget,
  itemQuery,
  type ListedItem,
  type Year,
} from '@guildhall/application/contracts/budget';
import { flows } from '@guildhall/domain/budget';
import { toDecimal } from '@guildhall/domain/kernel';
import { type Cell, choiceFilter, grid, modal, type PageContext, type View } from '../kernel/index.ts';
import { linkTo, pathTo } from './paths.ts';

function itemColumns({ t, money }: PageContext) {
  const amount = (name: 'planned' | 'actual') =>
    ({
      label: t(`budgetItem.field.${name}`),
      sort: name,
      labelled: true,
      decimal: (item: ListedItem): string => toDecimal(item[name]),
      cell: (item: ListedItem): Cell => ({ text: money(item[name]) }),
    }) as const;
  return {
    name: {
      label: t('budgetItem.field.name'),
      sort: 'name',
      cell: (item: ListedItem) => linkTo('item', item),
    } as const,
    figures: [
      amount('planned'),
      amount('actual'),
      {
        label: t('budgetItem.field.note'),
        cell: ({ note }: ListedItem) => note !== null && { text: note, muted: true },
      },
    ],
  };
}

/** All of a year's line items that the reader may see. This is the grid to export. */
export function yearItemsGrid(budget: GuardedBudget, context: PageContext, year: Year): Promise<View> {
  const { t, actor } = context;
  const { name, figures } = itemColumns(context);
  return grid(context, {
    schema: itemQuery,
    filters: { flow: choiceFilter(context, 'budgetGroup', 'flow', flows), categoryId: false },
    load: (query) => budget.seenBy(actor).listItems(year.id, query),
    columns: [
      name,
      {
        label: t('budgetGroup.field.flow'),
        minor: true,
        cell: ({ flow }) => ({ text: t(`budgetGroup.flow.${flow}`) }),
      },
      { label: t('budgetCategory.field.groupId'), cell: ({ groupName }) => ({ text: groupName }) },
      {
        label: t('budgetItem.field.categoryId'),
        cell: ({ categoryId, categoryName }) => linkTo('category', { id: categoryId, name: categoryName }),
      },
      ...figures,
    ],
    empty: t('budgetItem.noneInYear'),
  });
}

export function categoryItemsGrid(
  budget: GuardedBudget,
  context: PageContext,
  { year, category }: CategoryPlace,
  editable: boolean,
): Promise<View> {
  const { t, actor } = context;
  const { name, figures } = itemColumns(context);
  const look = { icon: 'pencil', iconOnly: true };
  return grid(context, {
    title: t('budgetItem.plural'),
    schema: itemQuery,
    filters: { flow: false, categoryId: false },
    load: (query) => budget.seenBy(actor).listItems(year.id, { ...query, categoryId: category.id }),
    columns: [name, ...figures],
    actions: (item) => [
      editable && modal(t('budgetItem.editNamed', { name: item.name }), `${pathTo('item', item)}/edit`, look),
    ],
    empty: t(editable ? 'budgetItem.empty' : 'budget.nothingYet'),
  });
}
