import type { Sales } from '@guildhall/application/contracts/orders';
import { barChart, type PageRoute, page, type Reader, type View } from '../kernel/index.ts';
import type { OrdersAccess, Services } from './access.ts';

function monthChart(reader: Reader, { currency, months }: Sales): View {
  const { t, money } = reader;
  const sinceFirstSale = months.slice(months.findIndex(({ orders }) => orders > 0));
  return barChart({
    title: t('order.salesByMonth'),
    series: [reader.nameOf('currency', currency)],
    rows: sinceFirstSale.map(({ month, orders, total }) => ({
      label: `${reader.month(Number(month.slice(5)))} ${month.slice(0, 4)}`,
      bars: [{ value: total.amount, text: t('order.monthSales', { total: money(total), orders }) }],
    })),
    empty: '',
  });
}

function productChart({ t, money, nameOf }: Reader, { currency, bestSellers }: Sales): View {
  return barChart({
    title: t('order.bestSellers'),
    series: [nameOf('currency', currency)],
    rows: bestSellers.map(({ productId, name, quantity, total }) => ({
      label: name,
      href: `/products/${productId}`,
      bars: [{ value: total.amount, text: t('order.productSales', { total: money(total), quantity }) }],
    })),
    empty: '',
  });
}

export function salesPage({ orders }: Services, access: OrdersAccess): PageRoute {
  return page('/sales', access.staff, async (context) => {
    const { t } = context;
    const sales = await orders.sales(context.language);
    const nothing = barChart({ title: t('order.salesByMonth'), series: [], rows: [], empty: t('order.noSales') });
    return {
      title: t('order.sales'),
      subtitle: t('order.salesIntro'),
      parent: { text: t('order.plural'), href: '/orders' },
      main: sales.length === 0 ? [nothing] : sales.map((each) => monthChart(context, each)),
      aside: sales.map((each) => productChart(context, each)),
    };
  });
}
