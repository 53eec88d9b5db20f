import type { Basket, Order } from '@guildhall/application/contracts/orders';
import type { MessageParams } from '@guildhall/domain/kernel';
import { type Cell, type Reader, view } from '../kernel/index.ts';

/** Products, quantities and amounts, in the reader's words. */
export interface Lines {
  readonly rows: readonly {
    readonly productId: string;
    readonly name: string;
    readonly quantity: number;
    readonly unitPrice: string;
    /** Null for what is not on sale. */
    readonly total: string | null;
    readonly warnings: readonly string[];
  }[];
  readonly itemCount: number;
  readonly total: string;
}

export function basketLines({ t, money }: Reader, { lines, itemCount, total }: Basket): Lines {
  const rows = lines.map(({ productId, name, quantity, unitPrice, formerPrice, obstacle, ...line }) => ({
    productId,
    name,
    quantity,
    unitPrice: money(unitPrice),
    total: line.total && money(line.total),
    warnings: [
      ...(formerPrice ? [t('basket.priceChanged', { before: money(formerPrice), after: money(unitPrice) })] : []),
      ...(obstacle ? [t(obstacle.key, obstacle.params as MessageParams)] : []),
    ],
  }));
  return { rows, itemCount, total: money(total) };
}

export function orderLines({ money }: Reader, { lines, total }: Order): Lines {
  return {
    rows: lines.map((line) => ({ ...line, unitPrice: money(line.unitPrice), total: money(line.total), warnings: [] })),
    itemCount: lines.reduce((count, { quantity }) => count + quantity, 0),
    total: money(total),
  };
}

export const linesCard = view<Lines>('orders/lines-card');

const tones = { placed: 'yellow', paid: 'primary', fulfilled: 'green', cancelled: 'secondary' } as const;

export const stateCell = ({ t }: Reader, { state }: Order): Cell => ({
  text: t(`order.state.${state}`),
  badge: tones[state],
});

export const titleCell = ({ t }: Reader, { id, number }: Order): Cell => ({
  text: t('order.title', { number }),
  href: `/orders/${id}`,
});
