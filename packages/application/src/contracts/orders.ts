import type { Id } from '@guildhall/domain/kernel';
import { maximumQuantity, orderStates, paymentMethods } from '@guildhall/domain/orders';
import { z } from 'zod';
import {
  type ActorId,
  address,
  field,
  type HoldsPersonalData,
  type Language,
  languages,
  listQuery,
  type Page,
} from '../kernel/index.ts';

/** Whose basket is meant. Given both, the visitor's basket first merges into the person's. */
export type Shopper = Buyer | { readonly personId?: undefined; readonly visitor: string };

export interface Buyer {
  readonly personId: Id;
  /** A secret that only the visitor's browser has. */
  readonly visitor?: string;
}

const quantity = z.int().max(maximumQuantity);

export const newItem = z.strictObject({ productId: field.id, quantity: quantity.min(1).default(1) });
export const itemChange = z.strictObject({ quantity: quantity.min(0).describe('Zero removes the product.') });

/** For answers: a total may pass the limit that inputs have. */
const amount = field.money.extend({ amount: z.int() });

const line = z.object({
  productId: field.id,
  code: z.string(),
  name: z.string(),
  quantity: z.int(),
  unitPrice: amount,
  total: amount,
});

export const basket = z.object({
  lines: z.array(
    line.extend({
      total: amount.nullable().describe('Null if the product is not on sale. It then counts for nothing.'),
      formerPrice: amount.nullable().describe('The price when it was put in, if that has changed.'),
      obstacle: field.phrase.nullable().describe('Why it cannot be ordered as it stands.'),
    }),
  ),
  itemCount: z.int(),
  total: amount,
  quote: z.string().describe('Stands for these products, quantities and prices. Checkout needs it.'),
});
export type Basket = z.output<typeof basket>;

const agreement = {
  note: field.text(1000).nullable().default(null),
  quote: field.line(100).describe("The basket's. If the basket or a price has changed since, checkout is refused."),
  language: z.enum(languages).optional().describe("For the names in the order. By default, the buyer's."),
};

export const checkout = z.strictObject({ recipient: field.line(200).min(1), address, ...agreement });

export const clientCheckout = z.strictObject({
  clientId: field.id,
  address: address.optional().describe("By default, the client's."),
  ...agreement,
});

export const payment = z.strictObject({
  paymentMethod: z.enum(paymentMethods).exclude(['card']),
  paymentReference: field.line(200).nullable().default(null),
});

const addressPart = z.string().nullable();

export const order = z.object({
  id: field.id,
  number: z.int(),
  state: z.enum(orderStates),
  personId: field.id.nullable(),
  clientId: field.id.nullable(),
  recipient: z.string().nullable().describe('Null once the buyer has been erased.'),
  address: z.record(address.keyof(), addressPart).nullable(),
  note: z.string().nullable(),
  lines: z.array(line).readonly(),
  total: amount,
  paymentMethod: z.enum(paymentMethods).nullable(),
  paymentReference: z.string().nullable(),
  placedAt: field.instant,
  paidAt: field.instant.nullable(),
  fulfilledAt: field.instant.nullable(),
  cancelledAt: field.instant.nullable(),
});
export type Order = z.output<typeof order>;

/** `search` looks in the number and the recipient. */
export const ownOrderQuery = listQuery(['number'], 'desc').extend({ state: z.enum(orderStates).optional() });
export const orderQuery = ownOrderQuery.extend({ personId: field.id.optional(), clientId: field.id.optional() });

/** The sales in one currency. A sale counts in the month of its payment, unless it was then cancelled. */
export const sales = z.object({
  currency: z.string(),
  months: z.array(z.object({ month: z.string().describe('Such as 2030-12.'), orders: z.int(), total: amount })),
  bestSellers: z.array(z.object({ productId: field.id, name: z.string(), quantity: z.int(), total: amount })),
});
export type Sales = z.output<typeof sales>;

export interface OrdersService extends HoldsPersonalData {
  /** At the catalog's present prices. */
  getBasket(shopper: Shopper, language?: Language): Promise<Basket>;
  /** Adding a product again raises its quantity. A basket reserves no stock. */
  addToBasket(shopper: Shopper, input: z.input<typeof newItem>, language?: Language): Promise<Basket>;
  setQuantity(shopper: Shopper, productId: Id, input: z.input<typeof itemChange>, language?: Language): Promise<Basket>;
  /** Drops the baskets that nobody has changed for 30 days. A job does this by itself. */
  expireBaskets(): Promise<void>;
  /** Turns the basket into an order, takes the stock and queues a confirmation. */
  checkOut(buyer: Buyer, input: z.input<typeof checkout>): Promise<Order>;
  /** The same, from the basket of a member of staff. */
  checkOutForClient(staff: Buyer, input: z.input<typeof clientCheckout>): Promise<Order>;
  get(id: Id): Promise<Order>;
  getByIds(ids: readonly Id[]): Promise<readonly Order[]>;
  /** Newest first, unless the query says otherwise. */
  list(query?: z.input<typeof orderQuery>): Promise<Page<Order>>;
  /** Gives a bill, with its payment, to each order from before the ledger. Each start does this. */
  billOlderOrders(): Promise<void>;
  /** Cancels the orders whose bills are overdue with nothing paid, which returns their stock. A job does this by itself. */
  releaseUnpaid(): Promise<void>;
  /** Records that all that is still owed has been received. */
  recordPayment(actorId: ActorId, id: Id, input: z.input<typeof payment>): Promise<Order>;
  fulfil(actorId: ActorId, id: Id): Promise<Order>;
  /** Returns the stock of an order that is not yet fulfilled. */
  cancel(actorId: ActorId, id: Id): Promise<Order>;
  /** Like `cancel`, for the buyer: refused once the order is paid. */
  withdraw(actorId: ActorId, id: Id): Promise<Order>;
  /** The last twelve months, in each currency that has sales. */
  sales(language?: Language): Promise<readonly Sales[]>;
}
