import type { ReportedOrder } from '@guildhall/application/tickets';
import { decimalsOf } from '@guildhall/domain/kernel';
import { netOf, VendorFault } from '@guildhall/domain/tickets';
import { z } from 'zod';
import { address, reference, typed } from './values.ts';

const decimal = z
  .string()
  .regex(/^-?\d{1,11}(\.\d+)?$/)
  .transform(Number);
const listOf = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);

/** A name in each of the shop's languages, English first. */
const names = z
  .record(z.string(), typed)
  .transform(({ en, ...others }) => [en, ...Object.values(others)].flatMap((name) => name ?? []));

export const event = z.object({ name: names, currency: z.string() });
export const item = z.object({ id: z.int(), name: names, admission: z.boolean().default(true) });
export const voucher = z.object({ id: z.int(), code: typed });
export const webhook = z.object({ organizer: z.string(), event: z.string().nullish(), code: reference.nullish() });

export const pageOf = <Row>(row: z.ZodType<Row>) =>
  z.object({ count: z.int(), next: z.string().nullable(), results: z.array(row) });

const position = z.object({
  id: z.int(),
  item: z.int(),
  price: decimal,
  tax_value: decimal.default(0),
  attendee_name: typed,
  attendee_email: address,
  addon_to: z.int().nullish(),
  canceled: z.boolean().default(false),
  blocked: listOf(z.string()),
  voucher: z.int().nullish(),
  checkins: listOf(z.object({ type: z.string().default('entry') })),
});

const transfers = listOf(z.object({ state: z.string(), amount: decimal }));

export const order = z.object({
  code: reference,
  status: z.string(),
  valid_if_pending: z.boolean().default(false),
  email: address,
  invoice_address: z.object({ name: typed }).nullish(),
  datetime: z.iso.datetime({ offset: true }),
  total: decimal,
  positions: z.array(position),
  fees: listOf(z.object({ tax_value: decimal.default(0), canceled: z.boolean().default(false) })),
  payments: transfers,
  refunds: transfers,
});
type Order = z.output<typeof order>;

export interface Product {
  readonly name: string | null;
  readonly kind: 'admission' | 'donation' | 'other';
}

const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);
const sumIn = (all: Order['payments'], ...states: string[]): number =>
  sum(all.filter(({ state }) => states.includes(state)).map(({ amount }) => amount));

export const vouchersUsedIn = ({ status, positions }: Order): number[] =>
  status === 'p' ? positions.flatMap(({ voucher, canceled }) => (voucher && !canceled ? voucher : [])) : [];

export function reported(sold: Order, products: ReadonlyMap<number, Product>, currency: string): ReportedOrder {
  function productOf({ item }: Order['positions'][number]): Product {
    const product = products.get(item);
    if (!product) throw new VendorFault('incomplete');
    return product;
  }
  const minor = (amount: number): number => Math.round(amount * 10 ** decimalsOf(currency));
  const state = sold.status === 'p' ? 'paid' : sold.status === 'n' ? 'pending' : 'cancelled';
  const live = sold.positions.filter(({ canceled }) => !canceled);
  const taxed = [...live, ...sold.fees.filter(({ canceled }) => !canceled)];
  const gross = {
    total: minor(sold.total),
    tax: minor(sum(taxed.map(({ tax_value }) => tax_value))),
    donation: minor(sum(live.filter((each) => productOf(each).kind === 'donation').map(({ price }) => price))),
  };
  // Cancelling a position lowers the total, so its refund must not be taken off again.
  const overpaid = Math.max(0, sumIn(sold.payments, 'confirmed', 'refunded') - sold.total);
  const refunded = Math.max(0, sumIn(sold.refunds, 'done', 'transit') - overpaid);
  const standing = state === 'cancelled' ? 'void' : state === 'paid' || sold.valid_if_pending ? 'valid' : 'pending';

  return {
    reference: sold.code,
    state,
    name: sold.invoice_address?.name ?? null,
    email: sold.email,
    placedAt: new Date(sold.datetime).toISOString(),
    ...netOf(gross, minor(refunded)),
    tickets: sold.positions
      .filter((each) => !each.addon_to && productOf(each).kind === 'admission')
      .map((each) => ({
        reference: String(each.id),
        type: productOf(each).name,
        name: each.attendee_name,
        email: each.attendee_email,
        state: each.canceled || each.blocked.length > 0 ? 'void' : standing,
        checkedIn: each.checkins.some(({ type }) => type === 'entry'),
      })),
  };
}
