import { cachingsOf } from '../database/cached-tables.ts';
import { runsOn, triggerEvents } from '../database/replay.ts';
import { defineRule } from '../rule.ts';

export const announcedCaches = defineRule({
  name: 'announced-caches',
  why: 'A store learns of changes made by other instances only through the triggers on its table.',
  instead:
    "Add `CALL kernel.announce_changes('schema.table', 'key')` to a migration, and pass the repository straight from its function.",
  subjects: cachingsOf,
  *check({ file, call, tables }) {
    for (const table of tables) {
      if (!table) yield file.at(call, 'the cached repository cannot be traced to its table');
      else if (!runsOn(table.migrated, 'kernel.notify_change', Object.values(triggerEvents))) {
        yield file.at(call, `${table.schema}.${table.name} is cached, and does not announce its changes`);
      }
    }
  },
});
