import {
  type Booking,
  type SalesLine,
  salesLinesOf,
  salesSources,
  totalSales,
  type Year,
} from '@guildhall/domain/budget';
import { type BudgetService, yearQuery } from '../contracts/budget.ts';
import { allRows, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Branch } from './outline.ts';

/** What the finished weeks give to each category that counts a figure of the sales. */
export async function salesCounted(
  { sales }: Dependencies,
  year: Year,
  outline: readonly Branch[],
): Promise<Omit<Booking, 'cause'>[]> {
  const counting = outline.flatMap(({ group, categories }) =>
    categories.flatMap(({ id, source }) =>
      salesSources
        .filter((each) => each.source === source && each.flow === group.flow)
        .map(({ figure }) => ({ id, figure })),
    ),
  );
  if (!sales || counting.length === 0) return [];
  const total = totalSales((await sales.ofYear(year.id)).filter(({ projected }) => !projected));
  return counting.map(({ id, figure }) => ({ categoryId: id, amount: total[figure] }));
}

const textOf = (lines: readonly SalesLine[]): string => JSON.stringify(lines, Object.keys(lines[0] ?? {}).sort());
const actualsOf = (lines: readonly SalesLine[]): string => textOf(lines.filter(({ projected }) => !projected));

export function salesUseCases(dependencies: Dependencies): Pick<BudgetService, 'recordSales' | 'salesOf'> {
  const { years, sales, audit, unitOfWork } = dependencies;
  return {
    recordSales: (originId, currency, days) =>
      unitOfWork(async () => {
        if (!sales) throw new TypeError('Recording sales needs the port `sales`');
        const all = await allRows((paging) => years.list(parse(yearQuery, paging)));
        for (const { id } of all.filter((year) => year.state !== 'closed' && year.currency === currency)) {
          const { state, startsOn, endsOn } = await years.lock(id);
          if (state === 'closed') continue;
          const before = (await sales.ofYear(id)).filter((line) => line.originId === originId);
          const after = startsOn && endsOn ? salesLinesOf({ id, startsOn, endsOn }, originId, days) : [];
          if (textOf(before) === textOf(after)) continue;
          await sales.replace(id, originId, after);
          if (actualsOf(before) !== actualsOf(after))
            await audit.record({ actorId: null, action: 'budgetYear.salesRecorded', subjectId: id });
        }
      }),

    async salesOf(yearId) {
      const [{ state }, lines = []] = await Promise.all([years.get(yearId), sales?.ofYear(yearId)]);
      return lines
        .filter(({ projected }) => !projected || state !== 'closed')
        .map(({ yearId: _year, originId: _origin, ...line }) => line);
    },
  };
}
