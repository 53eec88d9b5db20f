import { checkoutStates, refundStates } from '@guildhall/domain/cards';
import { bigint, index, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('cards');

export const keys = schema.table('keys', {
  id: text('id').primaryKey(),
  secretKey: text('sealed_secret_key').notNull(),
  signingSecret: text('sealed_signing_secret'),
});

export const checkouts = schema.table(
  'checkouts',
  {
    id: uuid('id').primaryKey(),
    billId: uuid('bill_id').notNull(),
    amount: bigint('amount', { mode: 'number' }).notNull(),
    currency: text('currency').notNull(),
    label: text('label').notNull(),
    returnUrl: text('return_url').notNull(),
    expiresAt: instant('expires_at').notNull(),
    state: text('state', { enum: checkoutStates }).notNull(),
    sessionId: text('session_reference').unique(),
    url: text('url'),
    paymentId: text('payment_reference').unique(),
    version: version(),
  },
  (table) => [index('checkouts_by_bill').on(table.billId), index('checkouts_by_state').on(table.state)],
);

export const refunds = schema.table(
  'refunds',
  {
    id: uuid('id').primaryKey(),
    checkoutId: uuid('checkout_id')
      .notNull()
      .references(() => checkouts.id),
    amount: bigint('amount', { mode: 'number' }).notNull(),
    state: text('state', { enum: refundStates }).notNull(),
    vendorId: text('vendor_reference').unique(),
    version: version(),
  },
  (table) => [index('refunds_by_checkout').on(table.checkoutId), index('refunds_by_state').on(table.state)],
);
