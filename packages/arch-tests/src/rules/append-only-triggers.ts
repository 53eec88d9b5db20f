import { runsOn, triggerEvents } from '../database/replay.ts';
import { tablesOf } from '../database/table-uses.ts';
import { defineRule } from '../rule.ts';

const refused = [triggerEvents.update, triggerEvents.delete, triggerEvents.truncate];

export const appendOnlyTriggers = defineRule({
  name: 'append-only-triggers',
  why: 'Only the database can also refuse a script, or a person at `psql`.',
  instead:
    'Add `CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON schema.table FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change()` to a migration.',
  subjects: (workspace) => tablesOf(workspace).filter(({ appendOnly }) => appendOnly),
  *check(table) {
    if (runsOn(table.migrated, 'kernel.refuse_change', refused)) return;
    yield table.file.at(
      table,
      `no trigger refuses every update, delete and truncation of ${table.schema}.${table.name}`,
    );
  },
});
