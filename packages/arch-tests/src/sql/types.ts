import type { TypeName } from 'libpg-query';
import { parseSql, partsOf } from './parser.ts';

/** One spelling for each type, so that `integer` equals `int4`. */
export function spellingOf({ names, typmods = [], arrayBounds }: TypeName = {}): string {
  const sizes = typmods.map((each) => ('A_Const' in each ? (each.A_Const.ival?.ival ?? 0) : '?'));
  return `${partsOf(names).at(-1)}${sizes.length > 0 ? `(${sizes})` : ''}${arrayBounds ? '[]' : ''}`;
}

export function respelled(type: string): string {
  const statement = parseSql(`create table t (c ${type})`).stmts?.[0]?.stmt;
  const column = statement && 'CreateStmt' in statement ? statement.CreateStmt.tableElts?.[0] : undefined;
  return column && 'ColumnDef' in column ? spellingOf(column.ColumnDef.typeName) : type;
}
