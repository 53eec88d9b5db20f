import { journalOf, snapshotOf } from '../database/journal.ts';
import { defineRule } from '../rule.ts';

export const migrationOrder = defineRule({
  name: 'migration-order',
  why: 'After a careless merge, a new database and an upgraded one run migrations in different orders, or skip one.',
  instead: "Delete this branch's migration, take the other branch's journal, and run `pnpm migration` again.",
  subjects: ({ schemas }) => schemas.filter(({ migrations }) => migrations.length > 0),
  *check(schema) {
    const journal = journalOf(schema);
    const paths = journal?.value.entries.map(({ tag }) => `${schema.folder}/migrations/${tag}.sql`) ?? [];
    for (const { path } of schema.migrations) {
      if (!paths.includes(path)) yield { file: path, line: 1, message: 'is not in the journal, so it never runs' };
    }
    if (!journal) return;

    const { entries } = journal.value;
    const snapshots = entries.map(({ tag }) => snapshotOf(schema, tag));
    for (const [index, { idx, when, tag }] of entries.entries()) {
      const at = (field: string, problem: string) => journal.at(['entries', index, field], `${tag} ${problem}`);
      const [snapshot, previous] = [snapshots[index], snapshots[index - 1]];
      if (idx !== index || Number.parseInt(tag, 10) !== index) yield at('idx', `should be number ${index}`);
      if (when <= (entries[index - 1]?.when ?? 0)) yield at('when', 'is not dated after the migration before it');
      if (!schema.migrations.some(({ path }) => path === paths[index])) yield at('tag', 'has no SQL file');
      if (!snapshot) yield at('tag', 'has no snapshot');
      else if (previous && snapshot.value.prevId !== previous.value.id) {
        yield snapshot.at(['prevId'], 'does not follow from the snapshot before it');
      }
    }
  },
});
