import type { Order } from '@guildhall/domain/orders';
import { orderQuery } from '../contracts/orders.ts';
import type { NewBill } from '../contracts/payments.ts';
import { localDateOf, maximumPageSize, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export const billKind = 'order';

export function billOf(
  { id, number, personId, recipient, address, lines, total }: Order,
  payerTaxNumber: string | null = null,
): NewBill {
  const town = [address?.postalCode, address?.city].filter(Boolean).join(' ');
  return {
    originId: id,
    kind: billKind,
    title: { key: 'order.title', params: { number } },
    role: 'ShopAdmin',
    personId,
    payer: recipient,
    payerTaxNumber,
    payerAddress: [address?.street, town, address?.countryCode].filter(Boolean).join('\n') || null,
    lines: lines.map(({ name, quantity, total, taxRate }) => ({ text: name, quantity, total: total.amount, taxRate })),
    currency: total.currency,
  };
}

/** No SQL crosses schemas, so this goes through the contract, a page at a time. It leaves the orders as they are. */
export async function billOlderOrders({ orders, payments, organisation }: Dependencies): Promise<void> {
  if (!payments) return;
  const { total } = await orders.list(parse(orderQuery, { limit: 1 }));
  if ((await payments.list({ kind: billKind, limit: 1 })).total >= total) return;

  const { timeZone } = await organisation.get();
  for (let offset = 0; offset < total; offset += maximumPageSize) {
    const { rows } = await orders.list(parse(orderQuery, { order: 'asc', limit: maximumPageSize, offset }));
    await payments.issue(
      rows.map((order) => {
        const { state, placedAt, paidAt, paymentMethod: method } = order;
        // Cancelling a paid order told staff to give the money back by hand, so nothing is owed either way.
        const payment =
          paidAt && method && state !== 'cancelled' ? { method, bookedOn: localDateOf(paidAt, timeZone) } : null;
        return {
          ...billOf(order),
          past: { issuedOn: localDateOf(placedAt, timeZone), payment, cancelled: state === 'cancelled' },
        };
      }),
    );
  }
}
