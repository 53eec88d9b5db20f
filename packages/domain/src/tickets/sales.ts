import type { LocalDate } from '../kernel/index.ts';
import type { TicketEvent } from './event.ts';

/** Of paid orders. Revenue includes its tax. */
export interface Takings {
  readonly sold: number;
  readonly revenue: number;
  readonly tax: number;
  readonly donations: number;
}

export interface Figures extends Takings {
  readonly fees: number;
}

export type Day<Amounts = Figures> = Amounts & { readonly day: LocalDate };

const dayLength = 86_400_000;
/** The rate of sales is that of this many days before today. */
const recentDays = 28;

export function totalOf(parts: readonly Figures[]): Figures {
  const of = (name: keyof Figures): number => parts.reduce((total, part) => total + part[name], 0);
  return { sold: of('sold'), revenue: of('revenue'), fees: of('fees'), tax: of('tax'), donations: of('donations') };
}

export function withCosts({ feePercent, feePerTicket, taxPercent }: TicketEvent, takings: Day<Takings>): Day {
  const { sold, revenue, donations, tax } = takings;
  return {
    ...takings,
    fees: Math.round(((revenue + donations) * (feePercent ?? 0)) / 100) + sold * (feePerTicket ?? 0),
    tax: taxPercent === null ? tax : Math.round((revenue * taxPercent) / (100 + taxPercent)),
  };
}

/** The days after today until sales end or all is sold, at the recent rate and the average price. Nobody's gift is counted on. */
export function project(event: TicketEvent, days: readonly Day[], today: LocalDate): Day[] {
  const ageOf = (day: LocalDate): number => (Date.parse(today) - Date.parse(day)) / dayLength;
  const whole = totalOf(days);
  const span = Math.min(recentDays, Math.max(0, ...days.map(({ day }) => ageOf(day))));
  if (!event.salesEndOn || span === 0 || whole.sold === 0) return [];
  const rate = totalOf(days.filter(({ day }) => ageOf(day) >= 1 && ageOf(day) <= span)).sold / span;
  const left = Math.max(0, (event.capacity ?? Number.POSITIVE_INFINITY) - whole.sold);
  const soldWithin = (count: number): number => Math.min(left, Math.round(rate * count));
  return Array.from({ length: Math.min(-ageOf(event.salesEndOn), 2 * 366) }, (_, index) => {
    const sold = soldWithin(index + 1) - soldWithin(index);
    const share = (amount: number): number => Math.round((amount * sold) / whole.sold);
    const day = new Date(Date.parse(today) + (index + 1) * dayLength).toISOString().slice(0, 10);
    return withCosts(event, { day, sold, revenue: share(whole.revenue), tax: share(whole.tax), donations: 0 });
  }).filter(({ sold }) => sold > 0);
}
