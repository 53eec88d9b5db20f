import { drizzle, type PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { translateFault } from './faults.ts';
import { lazyPools } from './pools.ts';
import { createTransactions, type Transactions } from './transactions.ts';

export interface DatabaseOptions {
  readonly url: string;
  readonly poolSize?: number;
  /** Sees each statement that a repository sends, with the schema of that repository. Throwing stops it. */
  readonly onStatement?: (schema: string, statement: string) => void;
}

export interface Database extends Omit<Transactions, 'current'> {
  /** A query builder for one schema's repositories. Its statements, prepared or not, follow the unit of work. */
  builderFor(schema: string): PgRemoteDatabase;
  isReachable(): Promise<boolean>;
  close(): Promise<void>;
}

/** Marks a statement whose best plan depends on its values, so that the server does not settle on one. */
export const planEachTime = '/* plan each time */';

export function connect({ url, poolSize = 10, onStatement }: DatabaseOptions): Database {
  const { open, close } = lazyPools(url, poolSize);
  const { current, ...transactions } = createTransactions(open);

  return {
    ...transactions,

    // Drizzle's proxy driver lets one builder serve every transaction. Repositories therefore never pass a
    // transaction around, and cannot use the pool by mistake while they are inside one.
    builderFor: (schema) =>
      drizzle(async (statement, parameters, method) => {
        onStatement?.(schema, statement);
        const options = { prepare: !statement.includes(planEachTime), simple: false };
        try {
          const query = (current() ?? (await open()).pool).unsafe(statement, parameters, options);
          return { rows: await (method === 'all' ? query.values() : query) };
        } catch (error) {
          throw translateFault(error, statement);
        }
      }),

    isReachable: () =>
      open()
        .then(({ probe }) => probe.unsafe('select 1'))
        .then(
          () => true,
          () => false,
        ),

    close,
  };
}
