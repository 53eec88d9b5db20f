import type { Column, MigratedTable } from '../database/alterations.ts';
import { latestSnapshotOf, type Snapshot } from '../database/journal.ts';
import { defineRule } from '../rule.ts';
import { respelled } from '../sql/types.ts';

export const snapshotMatchesSql = defineRule({
  name: 'snapshot-matches-sql',
  why: 'drizzle-kit compares `tables.ts` with its snapshot alone, so it never notices SQL that was edited by hand.',
  instead: 'Change tables, columns and indexes in `tables.ts`, and keep what `pnpm migration` writes for them.',
  subjects: ({ schemas }) => schemas.filter(({ migrations }) => migrations.length > 0),
  *check(schema) {
    const snapshot = latestSnapshotOf(schema);
    if (!snapshot) return;
    const inSql = [...schema.migrated.keys()].map((name) => `${schema.name}.${name}`);
    for (const key of new Set([...Object.keys(snapshot.value.tables), ...inSql])) {
      const [recorded, migrated] = [snapshot.value.tables[key], schema.migrated.get(key.slice(schema.name.length + 1))];
      if (!recorded || !migrated) {
        yield snapshot.at(['tables', key], `${key} is only in the ${recorded ? 'snapshot' : 'SQL'}`);
        continue;
      }
      for (const [part, name, problem] of differences(recorded, migrated)) {
        yield snapshot.at(['tables', key, part, name], `${key}.${name} ${problem}`);
      }
    }
  },
});

function* differences(
  recorded: Snapshot['tables'][string],
  migrated: MigratedTable,
): Generator<[string, string, string]> {
  for (const name of new Set([...Object.keys(recorded.columns), ...migrated.columns.keys()])) {
    const column = recorded.columns[name];
    const wanted = described(column && { type: respelled(column.type), notNull: column.notNull });
    const made = described(migrated.columns.get(name));
    if (wanted !== made) yield ['columns', name, `is ${wanted} in the snapshot and ${made} in the SQL`];
  }
  for (const name of Object.keys(recorded.indexes)) {
    if (!migrated.indexes.has(name)) yield ['indexes', name, 'is an index that the SQL does not create'];
  }
}

function described(column: Column | undefined): string {
  return column ? `${column.type}${column.notNull ? ' not null' : ''}` : 'absent';
}
