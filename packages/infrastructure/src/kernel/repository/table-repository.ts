import type { ListQuery, Repository } from '@guildhall/application/kernel';
import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { DrizzleQueryError, type Placeholder, type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import type { Database } from '../database/database.ts';
import { StatementError } from '../database/faults.ts';
import { objectMaker, onFirstUse, prepareForCells, rowMaker } from './cells.ts';
import { masking } from './masking.ts';
import { createPager, type Pager, type PagerOptions } from './pager.ts';
import { tableReads } from './reads.ts';
import { reassigning } from './reassigning.ts';
import { type Row, shapeOf, type TableShape } from './table-shape.ts';
import { tableWrites } from './writes.ts';

type Columns<Table extends PgTable> = Table['_']['columns'];
type FieldsWhere<Table extends PgTable, Trait> = {
  [Name in keyof Columns<Table>]: Columns<Table>[Name]['_'] extends Trait ? Name : never;
}[keyof Columns<Table>];

export type EntityOf<Table extends PgTable> = Readonly<
  Omit<Table['$inferSelect'], FieldsWhere<Table, { generated: object }>>
>;
type DraftOf<Table extends PgTable> = Omit<EntityOf<Table>, FieldsWhere<Table, { identity: string }>>;

/** The single primary key's value, or else an object with the parts of a composite one. */
type KeyOf<Table extends PgTable> = [FieldsWhere<Table, { isPrimaryKey: true }>] extends [never]
  ? Partial<EntityOf<Table>>
  : Columns<Table>[FieldsWhere<Table, { isPrimaryKey: true }>]['_']['data'];

export interface TableRepository<Entity, Key = Id, Draft = Entity> extends Repository<Entity, Key, Draft> {
  readonly shape: TableShape;
}

/** A port's adapter with the whole generic repository still showing, which is what a store needs. */
export type Stored<Entity, Port, Key = Id> = TableRepository<Entity, Key> & Port;

interface Options {
  /** What a not-found error calls a row. */
  readonly entity: string;
  /** The fields that people type into, which `mask` searches. */
  readonly freeText?: readonly string[];
  /** Those of them that no two rows may share, such as a code. Name them here instead. */
  readonly uniqueText?: readonly string[];
  /** Fields that triggers keep. They are read, and never written. */
  readonly kept?: readonly string[];
  /** The rule that each constraint holds, by the constraint's name. */
  readonly rules?: Readonly<Record<string, { readonly code: string; readonly field?: string }>>;
}

/** What a repository writes its special queries with. */
interface Tools<Entity> {
  readonly db: PgRemoteDatabase;
  /** A prepared query with one parameter. It sees soft-deleted rows unless its condition says otherwise. */
  rowsWhere<Value>(condition: (value: Placeholder) => SQL | undefined): (value: Value) => Promise<Entity[]>;
  /** A prepared query for whole rows, with placeholders. `rest` follows its `from`. */
  rowsBy(rest: SQL): (values: object) => Promise<Entity[]>;
  /** Any prepared query, with placeholders. `names` are those of its columns, in order. */
  query<Result>(names: readonly (keyof Result)[], statement: SQL): (values: object) => Promise<Result[]>;
  pager<Query extends ListQuery>(options: PagerOptions<Query>): Pager<Entity, Query>;
}

/** The common part of every repository, for any kind of key, joined to the domain's special queries. */
export function tableRepository<Table extends PgTable, Special extends object = object>(
  database: Database,
  table: Table,
  { entity, rules = {}, freeText = [], uniqueText = [], kept = [] }: Options,
  special?: (tools: Tools<EntityOf<Table>>) => Special,
): TableRepository<EntityOf<Table>, KeyOf<Table>, DraftOf<Table>> & Special {
  const shape = shapeOf(table);
  const db = database.builderFor(shape.schema);
  const writes = tableWrites(
    db,
    { ...shape, writable: shape.writable.filter(([name]) => !kept.includes(name)) },
    entity,
  );
  const blankedRows = masking(db, shape, freeText, uniqueText);
  const keyOrder = shape.keyFields.map(([, column]) => column);

  const tools: Tools<object> = {
    db,
    rowsBy(rest) {
      const [run, toRow] = [
        prepareForCells(db, sql`select ${sql.join(Object.values(shape.columns), sql`, `)} from ${shape.table} ${rest}`),
        rowMaker(shape),
      ];
      return async (values) => (await run(values as Row)).map(toRow);
    },
    query<Result>(names: readonly (keyof Result)[], statement: SQL) {
      const [run, toRow] = [prepareForCells(db, statement), objectMaker(names.map(String))];
      return async (values: object) => (await run(values as Row)).map(toRow) as Result[];
    },
    pager: (options) => createPager(db, shape, options),
    rowsWhere(condition) {
      const statement = onFirstUse(() =>
        db
          .select(shape.columns)
          .from(shape.table)
          .where(condition(sql.placeholder('value')))
          .orderBy(...keyOrder)
          .prepare('rows'),
      );
      return (value) => statement().execute({ value });
    },
  };

  // Drizzle's wrapper quotes the statement's values, which must never reach a log.
  function rethrow(error: unknown): never {
    const cause = error instanceof DrizzleQueryError ? error.cause : error;
    const rule = cause instanceof StatementError ? rules[cause.constraint ?? ''] : undefined;
    throw rule ? new RuleViolation(rule.code, rule) : cause;
  }

  const methods: Record<string, (...args: never[]) => Promise<unknown>> = {
    ...tableReads(db, shape, entity),
    ...writes,
    reassign: reassigning(db, shape),
    mask: (terms) => database.unitOfWork(async () => writes.updateMany(await blankedRows(terms))),
    // One stale row must undo the rest.
    updateMany: (rows) => database.unitOfWork(() => writes.updateMany(rows)),
    ...special?.(tools as Tools<EntityOf<Table>>),
  };
  const guarded = Object.entries(methods).map(([name, run]) => [
    name,
    (...args: never[]) => run(...args).catch(rethrow),
  ]);
  return { ...Object.fromEntries(guarded), shape };
}
