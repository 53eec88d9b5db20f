import { pgSchema, text } from 'drizzle-orm/pg-core';
import { instant } from '../kernel/repository/index.ts';

export const schema = pgSchema('operations');

export const alarms = schema.table('alarms', { id: text('id').primaryKey(), since: instant('since').notNull() });
