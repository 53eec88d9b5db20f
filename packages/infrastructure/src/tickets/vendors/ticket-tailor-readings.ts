import type { ReportedOrder } from '@guildhall/application/tickets';
import { decimalsOf } from '@guildhall/domain/kernel';
import { netOf, type TicketFacts } from '@guildhall/domain/tickets';
import { z } from 'zod';
import { address, reference, typed } from './values.ts';

const amount = z
  .int()
  .nullish()
  .transform((value) => value ?? 0);
const moment = z
  .int()
  .min(0)
  .max(2 ** 33)
  .transform((seconds) => new Date(seconds * 1000).toISOString());

export const event = z.object({
  name: typed,
  currency: z.string().toUpperCase(),
  ticket_types: z.array(z.object({ id: reference, name: typed })),
});

export const order = z.object({
  id: reference,
  status: z.string(),
  buyer_details: z.object({ name: typed, email: address }).nullish(),
  event_summary: z.object({ id: z.string() }),
  created_at: moment,
  currency: z.object({ base_multiplier: z.int().min(1) }),
  total: z.int(),
  refund_amount: amount,
  tax: amount,
  line_items: z.array(z.object({ type: z.string().nullish(), total: amount })).nullish(),
});
export type Order = z.output<typeof order>;

export const ticket = z.object({
  id: reference,
  order_id: reference.nullish(),
  description: typed,
  status: z.string(),
  full_name: typed,
  email: address,
  created_at: moment,
  checked_in: z
    .union([z.string(), z.boolean()])
    .nullish()
    .transform((value) => String(value) === 'true'),
});
export type Ticket = z.output<typeof ticket>;

export const discount = z.object({
  id: reference,
  code: typed,
  times_redeemed: amount,
  ticket_types: z.array(z.string()).nullish(),
});

export const pageOf = <Row>(row: z.ZodType<Row>) =>
  z.object({ data: z.array(row), links: z.object({ next: z.string().nullish() }) });

export const webhook = z.object({
  payload: z.object({
    id: reference,
    order_id: reference.nullish(),
    event_id: z.string().nullish(),
    event_summary: z.object({ id: z.string() }).nullish(),
  }),
});

const states: Readonly<Record<string, ReportedOrder['state']>> = {
  completed: 'paid',
  canceled: 'cancelled',
  cancelled: 'cancelled',
};
const standings = { paid: 'valid', pending: 'pending', cancelled: 'void' } as const;

const factsOf = (each: Ticket, state: ReportedOrder['state']): TicketFacts => ({
  reference: each.id,
  type: each.description,
  name: each.full_name,
  email: each.email,
  state: each.status === 'valid' ? standings[state] : 'void',
  checkedIn: each.checked_in,
});

export function reported(sold: Order, tickets: readonly Ticket[], currency: string): ReportedOrder {
  const minor = (value: number): number =>
    Math.round((value * 10 ** decimalsOf(currency)) / sold.currency.base_multiplier);
  const gifts = (sold.line_items ?? []).filter(({ type }) => type === 'donation');
  const gross = {
    total: minor(sold.total),
    tax: minor(sold.tax),
    donation: minor(gifts.reduce((sum, { total }) => sum + total, 0)),
  };
  const state = states[sold.status] ?? 'pending';
  return {
    reference: sold.id,
    state,
    name: sold.buyer_details?.name ?? null,
    email: sold.buyer_details?.email ?? null,
    placedAt: sold.created_at,
    ...netOf(gross, minor(sold.refund_amount)),
    tickets: tickets.map((each) => factsOf(each, state)),
  };
}

/** A ticket that was issued by hand has no order, and stands as a free one of its own. */
export function reportedAlone(each: Ticket): ReportedOrder {
  const holder = { reference: each.id, name: each.full_name, email: each.email };
  return {
    ...holder,
    state: 'paid',
    placedAt: each.created_at,
    revenue: 0,
    tax: 0,
    donation: 0,
    tickets: [factsOf(each, 'paid')],
  };
}
