// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { type Case, type Cases, code, file, repository, together } from '../fixture/case.ts';
import { declaredAppendOnly, guard, schema } from '../fixture/schema.ts';

const generic = "import { tableRepository } from '../kernel/repository/table-repository.ts';";

/** An append-only table whose repository has the port `Log`. */
const port = (...lines: string[]): Case =>
  together(
    file('application/PLANT/index.ts', "export * from './PLANT.ts';"),
    code('application/PLANT', "import type { Repository } from '../kernel/index.ts';", ...lines),
    schema({
      tables: declaredAppendOnly('rows'),
      sql: guard('PLANT.rows'),
      files: {
        'repository.ts': `${generic} import { rows } from './tables.ts';
          import type { Log } from '@guildhall/application/PLANT';
          export function logRepository(database): Log { return tableRepository(database, rows); }`,
      },
    }),
  );

const log = (sql: string): Case => schema({ tables: `»${declaredAppendOnly('rows')}`, sql });

/** A repository that reaches `stores.cache` through a decorating function. */
const cached = (sql: string): Case =>
  schema({
    sql,
    files: {
      'repository.ts': `${generic} import { rows } from './tables.ts';
        export function rowRepository(database) { return tableRepository(database, rows); }`,
      'cache.ts': 'export function cachedRows(stores, repository) {\n»return stores.cache(repository); }',
      'index.ts': `import { cachedRows } from './cache.ts'; import { rowRepository } from './repository.ts';
        export const ports = ({ database, stores }) => cachedRows(stores, rowRepository(database));`,
    },
  });

const announcement = "CALL kernel.announce_changes('PLANT.rows', 'id');";

export const tableCases: Cases = {
  'append-only-writes': {
    rejects: {
      'an update': repository('db.update(steps).set({});'),
      'a delete under another name': repository("import { steps as log } from './tables.ts';", 'db.delete(log);'),
      'a delete through a namespace': repository("import * as tables from './tables.ts';", 'db.delete(tables.steps);'),
      'an upsert': repository('db.insert(steps).values({}).onConflictDoUpdate({});'),
      'raw SQL': repository('sql`truncate orders.steps`;'),
      'raw SQL with the table spliced in': repository('sql`delete from ${steps} where ${steps.id} = ${id}`;'),
      'a generic method': repository(generic, 'const { insert, purge } = tableRepository(database, steps);'),
      'a generic method, called': repository(
        generic,
        'const all = tableRepository(database, steps);',
        'all.update(row);',
      ),
      'a migration': schema({ tables: declaredAppendOnly('rows'), sql: "»UPDATE PLANT.rows SET id = '';" }),
    },
    accepts: {
      'an insert': repository('db.insert(steps).values({}).onConflictDoNothing();'),
      'a delete of another table': repository('db.delete(orders);', 'sql`delete from ${orders} using ${steps}`;'),
    },
  },
  'append-only-ports': {
    rejects: {
      'a picked update': port("export type Log = Pick<Repository<object>, 'insert' |", "'update'>;"),
      'a method of its own': port('export interface Log {', '»deleteBefore(at: string): void;', '}'),
      'the whole generic repository': port('export interface Log extends Repository<object> {}'),
      'an omission that leaves one in': port("export type Log = Omit<Repository<object>, 'update'>;"),
      'no port at all': repository(
        generic,
        'export const logRepository = (database) => tableRepository(database, steps);',
      ),
    },
    accepts: {
      'inserts and reads': port(
        "export interface Log extends Omit<Repository<object>, 'update' | 'purge'> { settled(): void }",
      ),
    },
  },
  'append-only-triggers': {
    rejects: {
      'no trigger': log(`-- ${guard('PLANT.rows')}`),
      'one that allows truncation': log(guard('PLANT.rows', 'UPDATE OR DELETE')),
      'one for a single column': log(guard('PLANT.rows', 'UPDATE OF id OR DELETE OR TRUNCATE')),
      'one that is dropped': log(`${guard('PLANT.rows')} DROP TRIGGER append_only ON PLANT.rows;`),
      'one that is disabled': log(`${guard('PLANT.rows')} ALTER TABLE PLANT.rows DISABLE TRIGGER ALL;`),
    },
    accepts: {
      'one that is enabled again': log(
        `${guard('PLANT.rows')} ALTER TABLE PLANT.rows DISABLE TRIGGER ALL, ENABLE TRIGGER append_only;`,
      ),
    },
  },
  'announced-caches': {
    rejects: {
      'a silent table': cached(''),
      'a dropped trigger': cached(`${announcement} DROP TRIGGER announce_row ON PLANT.rows;`),
      'a repository that cannot be traced': code('infrastructure/stock', 'stores.cache(repositories[0]);'),
    },
    accepts: { 'a table that announces its changes': cached(announcement) },
  },
};
