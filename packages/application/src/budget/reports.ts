import type { Category, Group } from '@guildhall/domain/budget';
import { sum } from '@guildhall/domain/kernel';
import { type BudgetService, changeQuery, itemQuery, type Totals } from '../contracts/budget.ts';
import { byId, parse } from '../kernel/index.ts';
import { bookedIn } from './actuals.ts';
import type { Dependencies } from './dependencies.ts';
import { outlineOf } from './outline.ts';
import { priced } from './priced.ts';

type UseCases = Pick<BudgetService, 'summarise' | 'listItems' | 'listChanges' | 'namesOf'>;

function totalOf(parts: readonly Totals[], currency: string): Totals {
  const column = (name: keyof Totals) =>
    sum(
      parts.map((part) => part[name]),
      currency,
    );
  return { planned: column('planned'), actual: column('actual') };
}

export function reportUseCases(dependencies: Dependencies): UseCases {
  const { years, groups, categories, items, changes } = dependencies;
  const repositories = { year: years, group: groups, category: categories, item: items };

  return {
    namesOf: async (kind, ids) => (await repositories[kind].getByIds(ids)).map(({ id, name }) => ({ id, name })),

    async summarise(yearId, reach) {
      const [year, outline] = await Promise.all([years.get(yearId), outlineOf(dependencies, yearId, reach)]);
      const found = await items.totalsOf(outline.flatMap((branch) => branch.categories.map(({ id }) => id)));
      const amounts = new Map(found.map(({ categoryId, ...each }) => [categoryId, each]));
      const bookings = await bookedIn(dependencies, year, outline);
      function totalsOf({ id }: Category) {
        const [{ planned = 0, actual = 0 } = {}, amount = 0] = [amounts.get(id), bookings.get(id)];
        return { ...priced(year, { planned, actual: actual + amount }), booked: { amount, currency: year.currency } };
      }
      const summed = outline.map((branch) => ({
        ...branch.group,
        ...totalOf(branch.categories.map(totalsOf), year.currency),
        categories: branch.shown.map((category) => ({ ...category, ...totalsOf(category) })),
      }));
      const flowing = (flow: Group['flow']): Totals =>
        totalOf(
          summed.filter((group) => group.flow === flow),
          year.currency,
        );
      return { expense: flowing('expense'), income: flowing('income'), groups: summed };
    },

    async listItems(yearId, input, reach) {
      const { categoryId, flow, ...query } = parse(itemQuery, input ?? {});
      const [year, outline] = await Promise.all([years.get(yearId), outlineOf(dependencies, yearId, reach)]);
      const headings = new Map(
        outline
          .filter(({ group }) => !flow || group.flow === flow)
          .flatMap(({ group, shown }) =>
            shown
              .filter(({ id }) => !categoryId || id === categoryId)
              .map(({ id, name }) => [id, { groupName: group.name, categoryName: name, flow: group.flow }] as const),
          ),
      );
      const { total, rows } = await items.list({ ...query, categoryIds: [...headings.keys()] });
      return {
        total,
        rows: rows.flatMap((item) => {
          const heading = headings.get(item.categoryId);
          return heading ? { ...priced(year, item), ...heading } : [];
        }),
      };
    },

    async listChanges(yearId, input, reach) {
      const query = parse(changeQuery, input ?? {});
      const [year, outline] = await Promise.all([years.get(yearId), outlineOf(dependencies, yearId, reach)]);
      const shown = outline.flatMap((branch) => branch.shown);
      const { total, rows } = await changes.list({ ...query, yearId, categoryIds: reach && shown.map(({ id }) => id) });
      const touched = await items.getByIds(rows.map(({ subjectId }) => subjectId));
      const named = byId([year, ...outline.map(({ group }) => group), ...shown, ...touched]);
      // The serial number is dropped, because its gaps would count the changes that the reader may not see.
      return {
        total,
        rows: rows.map(({ id: _serial, yearId: _year, ...change }) => ({
          ...change,
          subjectName: named.get(change.subjectId)?.name ?? null,
        })),
      };
    },
  };
}
