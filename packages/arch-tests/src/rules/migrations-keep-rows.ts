import type { AlterTableCmd, ColumnDef, Node } from 'libpg-query';
import type { Migration } from '../database/migration.ts';
import { defineRule, type Violation } from '../rule.ts';
import { listFiles, readText } from '../workspace/files.ts';
import { isGuildhall } from '../workspace/project.ts';

const filling = new Set<string | undefined>(['CONSTR_DEFAULT', 'CONSTR_GENERATED', 'CONSTR_IDENTITY']);
const requiring = new Set<string | undefined>(['CONSTR_NOTNULL', 'CONSTR_PRIMARY']);

const constraintsOf = ({ constraints = [] }: ColumnDef) =>
  constraints.flatMap((each) => ('Constraint' in each ? each.Constraint : []));

function isFilled(column: ColumnDef): boolean {
  const isNull = (value: Node | undefined): boolean =>
    value !== undefined && 'A_Const' in value && value.A_Const.isnull === true;
  const isSerial =
    column.typeName?.names?.some((each) => 'String' in each && /serial/.test(each.String.sval ?? '')) ?? false;
  return isSerial || constraintsOf(column).some(({ contype, raw_expr }) => filling.has(contype) && !isNull(raw_expr));
}

/** Without pinned releases, any migration may have run somewhere. */
function isReleased({ path }: Migration): boolean {
  const pins = isGuildhall ? listFiles('releases').filter((file) => file.path.endsWith('/migrations.json')) : [];
  const name = path.replace(/^.*\/(\w+)\/migrations\/(.+)\.sql$/, '$1/$2');
  return pins.length === 0 || pins.some((pin) => name in JSON.parse(readText(pin.path)));
}

function* check(migrations: readonly Migration[]): Generator<Violation> {
  const [released, empty] = [new Set<string | undefined>(), new Set<string>()];
  for (const migration of migrations) {
    const { path, statements, lines } = migration;
    for (const [index, statement] of statements.entries()) {
      if ('UpdateStmt' in statement) {
        for (const target of statement.UpdateStmt.targetList ?? [])
          if ('ResTarget' in target) empty.delete(`${statement.UpdateStmt.relation?.relname}.${target.ResTarget.name}`);
      }
      if (
        'RenameStmt' in statement &&
        statement.RenameStmt.renameType === 'OBJECT_TABLE' &&
        released.has(statement.RenameStmt.relation?.relname)
      )
        released.add(statement.RenameStmt.newname);
      if (!('AlterTableStmt' in statement) || !released.has(statement.AlterTableStmt.relation?.relname)) continue;
      const commands: AlterTableCmd[] = (statement.AlterTableStmt.cmds ?? []).flatMap((each) =>
        'AlterTableCmd' in each ? each.AlterTableCmd : [],
      );
      for (const { subtype, name, def } of commands) {
        const added = subtype === 'AT_AddColumn' && def && 'ColumnDef' in def ? def.ColumnDef : undefined;
        const column = `${statement.AlterTableStmt.relation?.relname}.${added?.colname ?? name}`;
        if (added && !isFilled(added)) empty.add(column);
        const isRequired = added
          ? constraintsOf(added).some(({ contype }) => requiring.has(contype))
          : subtype === 'AT_SetNotNull';
        if (isRequired && empty.has(column))
          yield {
            file: path,
            line: lines[index] ?? 1,
            message: `${column} must have a value, and the rows that exist get none`,
          };
      }
    }
    if (isReleased(migration))
      for (const statement of statements)
        if ('CreateStmt' in statement) released.add(statement.CreateStmt.relation?.relname);
  }
}

export const migrationsKeepRows = defineRule({
  name: 'migrations-keep-rows',
  why: 'A required column with no default passes on the empty tables of a test, and stops the upgrade of every site that has a row.',
  instead: 'Give it a default. Or add it as nullable, fill it with an UPDATE, and then set NOT NULL.',
  subjects: ({ schemas }) => schemas,
  check: ({ migrations }) => check(migrations),
});
