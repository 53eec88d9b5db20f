import type { Scope } from '@guildhall/application/kernel';
import { and, eq, getTableColumns, isNull, type SQL, sql } from 'drizzle-orm';
import { getTableConfig, type PgColumn, type PgTable } from 'drizzle-orm/pg-core';

export type Row = Readonly<Record<string, unknown>>;
export type Field = readonly [name: string, column: PgColumn];

/** What the generic repository reads off a table's definition. */
export interface TableShape {
  readonly table: PgTable;
  readonly schema: string;
  /** With its schema: `people.people`. */
  readonly name: string;
  /** The entity's fields. Generated columns serve queries only, and are not among them. */
  readonly columns: Readonly<Record<string, PgColumn>>;
  readonly keyFields: readonly Field[];
  /** The fields that an insert gives, which excludes an identity column. */
  readonly writable: readonly Field[];
  /** A key is the value itself when it has one part, and an object when it has several. */
  keyOf(row: object): unknown;
  /** The parts of a key, by field. */
  partsOf(key: unknown): Row;
  /** A key as one string, for maps and messages. */
  textOf(key: unknown): string;
  /** False for a key that the server would refuse to read, and that therefore matches nothing. */
  isWellFormed(key: unknown): boolean;
  /** Matches the key whose parts are given as placeholders. */
  readonly keyMatches: SQL | undefined;
  within(scope: Scope | undefined): SQL | undefined;
}

const uuid = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

function fits(column: PgColumn, value: unknown): boolean {
  if (column.dataType === 'number') {
    return Number.isSafeInteger(value) && (column.getSQLType() === 'bigint' || Math.abs(Number(value)) < 2 ** 31);
  }
  return typeof value === 'string' && (column.columnType === 'PgUUID' ? uuid.test(value) : !value.includes('\0'));
}

export function shapeOf(table: PgTable): TableShape {
  const { schema = 'public', name, primaryKeys } = getTableConfig(table);
  const fields: Field[] = Object.entries(getTableColumns(table)).filter(([, column]) => !column.generated);
  const keyNames = primaryKeys[0]?.columns.map((column) => column.name);
  const keyFields = keyNames
    ? keyNames.flatMap((keyName) => fields.filter(([, column]) => column.name === keyName))
    : fields.filter(([, column]) => column.primary);
  const columns = Object.fromEntries(fields);
  const only = keyFields.length === 1 ? keyFields[0] : undefined;
  const partsOf = (key: unknown): Row => (only ? { [only[0]]: key } : (key as Row));

  return {
    table,
    schema,
    name: `${schema}.${name}`,
    columns,
    keyFields,
    writable: fields.filter(([, column]) => !column.generatedIdentity),
    partsOf,
    keyOf: (row) =>
      only ? (row as Row)[only[0]] : Object.fromEntries(keyFields.map(([field]) => [field, (row as Row)[field]])),
    textOf: (key) => (only ? String(key) : JSON.stringify(keyFields.map(([field]) => (key as Row)[field]))),
    isWellFormed: (key) => keyFields.every(([field, column]) => fits(column, partsOf(key)[field])),
    keyMatches: and(...keyFields.map(([field, column]) => eq(column, sql.placeholder(field)))),
    within: (scope) =>
      and(
        columns.deletedAt && !scope?.includeDeleted ? isNull(columns.deletedAt) : undefined,
        columns.active && scope?.activeOnly ? sql`${columns.active}` : undefined,
      ),
  };
}

/** The in-memory twin of `within`. */
export function isWithin(entity: object, scope: Scope | undefined): boolean {
  const { deletedAt, active } = entity as Row;
  return (!deletedAt || scope?.includeDeleted === true) && (active !== false || !scope?.activeOnly);
}

/** Rows as a relation called `given`. They travel as one JSON value, so there is no limit on their number. */
export function givenRows(fields: readonly Field[], json: unknown): SQL {
  const definitions = fields.map(([name, column]) => sql`${sql.identifier(name)} ${sql.raw(column.getSQLType())}`);
  return sql`jsonb_to_recordset(${json}::text::jsonb) as given(${sql.join(definitions, sql`, `)})`;
}

export function givenFields(fields: readonly Field[]): SQL {
  return sql.join(
    fields.map(([name]) => sql`given.${sql.identifier(name)}`),
    sql`, `,
  );
}
