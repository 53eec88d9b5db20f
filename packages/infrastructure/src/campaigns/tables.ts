import { campaignStates } from '@guildhall/domain/campaigns';
import { index, pgSchema, text, unique, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('campaigns');

export const campaigns = schema.table('campaigns', {
  id: uuid('id').primaryKey(),
  name: text('name').notNull(),
  description: text('description'),
  state: text('state', { enum: campaignStates }).notNull(),
  createdAt: instant('created_at').notNull(),
  version: version(),
});

export const codes = schema.table(
  'codes',
  {
    id: uuid('id').primaryKey(),
    campaignId: uuid('campaign_id')
      .notNull()
      .references(() => campaigns.id, { onDelete: 'cascade' }),
    value: text('value').notNull(),
    personId: uuid('person_id'),
    messageId: uuid('message_id'),
    grantedAt: instant('granted_at'),
    sentAt: instant('sent_at'),
    redeemedAt: instant('redeemed_at'),
    version: version(),
  },
  (table) => [
    unique('codes_once').on(table.campaignId, table.value),
    unique('codes_one_a_person').on(table.personId, table.campaignId),
    index('codes_by_message').on(table.messageId),
  ],
);
