import type { SalesLine, Summary, Year } from '@guildhall/application/contracts/budget';
import { salesSources, totalSales } from '@guildhall/domain/budget';
import { barChart, listCard, type Reader, type View } from '../kernel/index.ts';

export const sourceName = ({ t }: Reader, source: string): string =>
  salesSources.some((each) => each.source === source) ? t(`budget.source.${source}`) : t(`bill.kind.${source}`);

const figures = ['revenue', 'fees', 'tax', 'donations'] as const;

/** Says which figures no category counts, so that none is missed from the result. */
export function salesChart(
  reader: Reader,
  { id, currency }: Year,
  { groups }: Summary,
  lines: readonly SalesLine[],
): View {
  const { t, money } = reader;
  const actual = totalSales(lines.filter(({ projected }) => !projected));
  const totals = lines.some(({ projected }) => projected) ? [actual, totalSales(lines)] : [actual];
  const counted = groups.flatMap(({ categories }) => categories.map(({ source }) => source));
  function labelOf(figure: (typeof figures)[number]): string {
    const isMissed = salesSources.some((each) => each.figure === figure && !counted.includes(each.source));
    const name = t(`budget.sales.${figure}`);
    return isMissed && actual[figure] !== 0 ? t('budget.uncounted', { name }) : name;
  }
  return barChart({
    title: t('budget.sales'),
    series: [t('budgetItem.field.actual'), t('budget.sales.withProjection')].slice(0, totals.length),
    rows: figures.map((figure) => ({
      label: labelOf(figure),
      href: `/budget/years/${id}/sales`,
      bars: totals.map((total) => ({ value: total[figure], text: money({ amount: total[figure], currency }) })),
    })),
    empty: '',
  });
}

export function salesWeeks({ t, money, date }: Reader, { currency }: Year, lines: readonly SalesLine[]): View {
  return listCard({
    title: t('budget.sales.weeks'),
    items: lines.map((line) => ({
      title: { text: `${date(line.startsOn)} – ${date(line.endsOn)}` },
      details: [
        line.projected && { text: t('budget.sales.projected'), badge: 'secondary' },
        { text: t('budget.sales.sold', { count: line.sold }) },
        ...figures.map(
          (figure) =>
            line[figure] !== 0 && {
              text: `${t(`budget.sales.${figure}`)}: ${money({ amount: line[figure], currency })}`,
              muted: figure !== 'revenue',
            },
        ),
      ],
    })),
    empty: t('budget.nothingYet'),
  });
}
