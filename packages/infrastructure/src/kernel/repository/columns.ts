import type { Instant } from '@guildhall/domain/kernel';
import { customType, integer, type PgTable } from 'drizzle-orm/pg-core';

/** The driver reads these as ISO strings already. */
export const instant = customType<{ data: Instant }>({ dataType: () => 'timestamp (3) with time zone' });

export const version = () => integer('version').notNull().default(1);

/**
 * Declares that a table's rows are never changed or removed. The gate then demands the trigger that enforces it, and
 * rejects any update or delete in its repository or port.
 */
export function appendOnly<Table extends PgTable>(table: Table): Table {
  return table;
}
