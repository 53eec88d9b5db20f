import { amountIn, type Booking, type Year } from '@guildhall/domain/budget';
import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { type BudgetService, yearQuery } from '../contracts/budget.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Journal } from './journal.ts';
import { type Branch, outlineOf } from './outline.ts';
import { salesCounted } from './sales.ts';

/** What the ledger has for each category that counts a kind of bill, in the year's days and its currency. */
async function takings({ payments }: Dependencies, year: Year, outline: readonly Branch[]): Promise<Booking[]> {
  const { startsOn: from, endsOn: until } = year;
  const counting = outline.flatMap(({ group, categories }) => (group.flow === 'income' ? categories : []));
  if (!payments || !from || !until || !counting.some(({ source }) => source)) return [];
  return (await payments.totals({ from, until })).flatMap(({ kind, amount, currency }) => {
    const category = currency === year.currency && counting.find(({ source }) => source === kind);
    return category ? { cause: `closing:${category.id}`, categoryId: category.id, amount } : [];
  });
}

/** By category. */
export async function bookedIn(
  dependencies: Dependencies,
  year: Year,
  outline: readonly Branch[],
): Promise<Map<Id, number>> {
  const [kept = [], live, sold] = await Promise.all([
    dependencies.bookings?.totalsOf(outline.flatMap(({ categories }) => categories.map(({ id }) => id))),
    year.state === 'closed' ? [] : takings(dependencies, year, outline),
    salesCounted(dependencies, year, outline),
  ]);
  const sums = new Map<Id, number>();
  for (const { categoryId, amount } of [...kept, ...live, ...sold])
    sums.set(categoryId, (sums.get(categoryId) ?? 0) + amount);
  return sums;
}

/** A closed year keeps what the ledger said then, whatever is later booked on its days. */
export async function freezeTakings(dependencies: Dependencies, year: Year): Promise<void> {
  await dependencies.bookings?.insertMany(await takings(dependencies, year, await outlineOf(dependencies, year.id)));
}

export function spending(
  dependencies: Dependencies,
  journal: Journal,
): Pick<BudgetService, 'expenseCategories' | 'spend'> {
  const { years, groups, categories, bookings, unitOfWork } = dependencies;
  return {
    async expenseCategories() {
      const [year] = (await years.list(parse(yearQuery, { state: 'active' }))).rows;
      if (!year) return [];
      return (await outlineOf(dependencies, year.id)).flatMap(({ group, categories }) =>
        group.flow === 'expense' ? categories.map((category) => ({ year, group, category })) : [],
      );
    },

    spend: ({ cause, categoryId, amount }) =>
      unitOfWork(async () => {
        if (!bookings) throw new TypeError('Spending needs the port `bookings`');
        const { yearId, groupId } = await categories.lock(categoryId);
        const year = await journal.open(yearId);
        if (year.state !== 'active' || (await groups.get(groupId)).flow !== 'expense')
          throw new RuleViolation('budgetCategory.notForSpending', { field: 'categoryId' });
        await bookings.insert({ cause, categoryId, amount: amountIn(year, amount, 'categoryId') });
      }),
  };
}
