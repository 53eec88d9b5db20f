import type { DropStmt, FuncCall, Node, RangeVar, RenameStmt } from 'libpg-query';
import { partsOf, splitName, stringIn } from '../sql/parser.ts';
import { add, alter, type MigratedTable } from './alterations.ts';
import type { Migration } from './migration.ts';

type Tables = Map<string, MigratedTable>;

export const triggerEvents = { insert: 4, delete: 8, update: 16, truncate: 32 };

/** The tables that a schema has once its migrations have run, worked out without a database. */
export function replay(schema: string, migrations: readonly Migration[]): Tables {
  const tables: Tables = new Map();
  for (const statement of migrations.flatMap(({ statements }) => statements)) apply(tables, statement);
  const own = [...tables].filter(([name]) => name.startsWith(`${schema}.`));
  return new Map(own.map(([name, table]) => [name.slice(schema.length + 1), table]));
}

/** Whether enabled triggers run the routine on every one of the events. */
export function runsOn(table: MigratedTable | undefined, routine: string, events: readonly number[]): boolean {
  const triggers = [...(table?.triggers.values() ?? [])].filter((each) => each.enabled && each.routine === routine);
  return events.every((event) => triggers.some((each) => each.events & event));
}

const keyOf = (relation: RangeVar | undefined): string => `${relation?.schemaname}.${relation?.relname}`;

function apply(tables: Tables, statement: Node): void {
  if ('CreateStmt' in statement) {
    const table: MigratedTable = { columns: new Map(), triggers: new Map(), indexes: new Set() };
    for (const element of statement.CreateStmt.tableElts ?? []) add(table, element);
    tables.set(keyOf(statement.CreateStmt.relation), table);
  } else if ('AlterTableStmt' in statement) {
    const table = tables.get(keyOf(statement.AlterTableStmt.relation));
    for (const command of statement.AlterTableStmt.cmds ?? []) {
      if (table && 'AlterTableCmd' in command) alter(table, command.AlterTableCmd);
    }
  } else if ('IndexStmt' in statement) {
    tables.get(keyOf(statement.IndexStmt.relation))?.indexes.add(statement.IndexStmt.idxname ?? '');
  } else if ('CreateTrigStmt' in statement) {
    const { relation, trigname = '', funcname, events = 0, whenClause, columns } = statement.CreateTrigStmt;
    const trigger = { routine: partsOf(funcname).join('.'), events: whenClause || columns ? 0 : events, enabled: true };
    tables.get(keyOf(relation))?.triggers.set(trigname, trigger);
  } else if ('CallStmt' in statement) call(tables, statement.CallStmt.funccall ?? {});
  else if ('RenameStmt' in statement) rename(tables, statement.RenameStmt);
  else if ('DropStmt' in statement) drop(tables, statement.DropStmt);
}

/** Mirrors the triggers that `kernel.announce_changes` creates. */
function call(tables: Tables, { funcname, args = [] }: FuncCall): void {
  if (partsOf(funcname).join('.') !== 'kernel.announce_changes') return;
  const { truncate, ...rowEvents } = triggerEvents;
  const announcing = (events: number) => ({ routine: 'kernel.notify_change', events, enabled: true });
  tables
    .get(splitName(stringIn(args[0]) ?? '').join('.'))
    ?.triggers.set('announce_row', announcing(rowEvents.insert | rowEvents.update | rowEvents.delete))
    .set('announce_truncate', announcing(truncate));
}

function rename(tables: Tables, { renameType, relation, subname = '', newname = '' }: RenameStmt): void {
  const table = tables.get(keyOf(relation));
  if (renameType === 'OBJECT_TABLE') move(tables, keyOf(relation), keyOf({ ...relation, relname: newname }));
  if (table && renameType === 'OBJECT_COLUMN') move(table.columns, subname, newname);
  if (table && renameType === 'OBJECT_TRIGGER') move(table.triggers, subname, newname);
}

function move<Value>(map: Map<string, Value>, from: string, to: string): void {
  const value = map.get(from);
  map.delete(from);
  if (value) map.set(to, value);
}

function drop(tables: Tables, { removeType, objects = [] }: DropStmt): void {
  for (const object of objects) {
    const [schema, name = '', trigger = ''] = 'List' in object ? partsOf(object.List.items) : [];
    if (removeType === 'OBJECT_TABLE') tables.delete(`${schema}.${name}`);
    if (removeType === 'OBJECT_TRIGGER') tables.get(`${schema}.${name}`)?.triggers.delete(trigger);
    if (removeType === 'OBJECT_INDEX') for (const { indexes } of tables.values()) indexes.delete(name);
  }
}
