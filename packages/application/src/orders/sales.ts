import type { Instant } from '@guildhall/domain/kernel';
import { Temporal } from 'temporal-polyfill';
import { wordingIn } from '../contracts/catalog.ts';
import type { Sales } from '../contracts/orders.ts';
import { byId, type Language } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const monthCount = 12;
const bestSellerCount = 10;

export async function salesReport(dependencies: Dependencies, language: Language): Promise<Sales[]> {
  const { orders, catalog, organisation, clock } = dependencies;
  const today = Temporal.Instant.from(clock.now()).toZonedDateTimeISO((await organisation.get()).timeZone);
  const first = today.with({ day: 1 }).subtract({ months: monthCount - 1 });
  const months = Array.from({ length: monthCount }, (_, index) => first.add({ months: index }));
  const startOf = (day: Temporal.ZonedDateTime): Instant => new Date(day.startOfDay().epochMilliseconds).toISOString();

  const byMonth = await orders.soldByPeriod(months.map(startOf));
  const byProduct = await orders.soldByProduct(startOf(first));
  const products = byId(
    await catalog.getByIds(
      byProduct.map(({ productId }) => productId),
      { includeDeleted: true },
    ),
  );

  return [...new Set(byMonth.map(({ currency }) => currency))].sort().map((currency) => ({
    currency,
    months: months.map((day, index) => {
      const sold = byMonth.find((each) => each.currency === currency && each.period === index);
      const month = day.toPlainDate().toPlainYearMonth().toString();
      return { month, orders: sold?.orders ?? 0, total: { amount: sold?.amount ?? 0, currency } };
    }),
    bestSellers: byProduct
      .filter((each) => each.currency === currency)
      .slice(0, bestSellerCount)
      .flatMap(({ productId, quantity, amount }) => {
        const product = products.get(productId);
        return product
          ? { productId, name: wordingIn(language, product).name, quantity, total: { amount, currency } }
          : [];
      }),
  }));
}
