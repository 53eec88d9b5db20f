import type { AlterTableCmd, Node } from 'libpg-query';
import { partsOf } from '../sql/parser.ts';
import { spellingOf } from '../sql/types.ts';

export interface Column {
  type: string;
  notNull: boolean;
}

interface Trigger {
  readonly routine: string;
  /** PostgreSQL's bit mask of the events on which it fires without a condition. */
  readonly events: number;
  enabled: boolean;
}

export interface MigratedTable {
  readonly columns: Map<string, Column>;
  readonly triggers: Map<string, Trigger>;
  readonly indexes: Set<string>;
}

const notNullConstraints = new Set(['CONSTR_NOTNULL', 'CONSTR_PRIMARY', 'CONSTR_IDENTITY']);

/** Adds a column or a constraint. */
export function add({ columns }: MigratedTable, element: Node | undefined): void {
  if (element && 'ColumnDef' in element) {
    const { colname = '', typeName, constraints = [] } = element.ColumnDef;
    const notNull = constraints.some(
      (each) => 'Constraint' in each && notNullConstraints.has(each.Constraint.contype ?? ''),
    );
    columns.set(colname, { type: spellingOf(typeName), notNull });
  }
  if (element && 'Constraint' in element && element.Constraint.contype === 'CONSTR_PRIMARY') {
    for (const column of partsOf(element.Constraint.keys).flatMap((name) => columns.get(name) ?? [])) {
      column.notNull = true;
    }
  }
}

export function alter(table: MigratedTable, { subtype = 'AT_GenericOptions', name = '', def }: AlterTableCmd): void {
  const column = table.columns.get(name);
  if (subtype === 'AT_AddColumn' || subtype === 'AT_AddConstraint') add(table, def);
  if (subtype === 'AT_DropColumn') table.columns.delete(name);
  if (column && subtype === 'AT_SetNotNull') column.notNull = true;
  if (column && subtype === 'AT_DropNotNull') column.notNull = false;
  if (column && subtype === 'AT_AlterColumnType' && def && 'ColumnDef' in def) {
    column.type = spellingOf(def.ColumnDef.typeName);
  }
  if (!subtype.includes('Trig')) return;
  for (const [triggerName, trigger] of table.triggers) {
    // A replica trigger does not fire in an ordinary session.
    const fires = subtype.startsWith('AT_Enable') && subtype !== 'AT_EnableReplicaTrig';
    if (name === '' || name === triggerName) trigger.enabled = fires;
  }
}
