import { isDeepStrictEqual } from 'node:util';
import { latestSnapshotOf } from '../database/journal.ts';
import { defineRule } from '../rule.ts';
import { isFields } from '../sql/tree.ts';
import { remember } from '../workspace/memory.ts';
import { onDisk } from '../workspace/project.ts';

const sections = ['tables', 'enums', 'sequences', 'views'];

export const tablesMatchSnapshot = defineRule({
  name: 'tables-match-snapshot',
  why: 'Queries are typed by `tables.ts` and run against what the migrations made.',
  instead: 'Export every table, and run `pnpm migration DOMAIN NAME`.',
  waitsForSnapshots: true,
  subjects: ({ schemas }) => schemas,
  *check(schema, { snapshots }) {
    const at = (line: number, message: string) => ({ file: `${schema.folder}/tables.ts`, line, message });
    const taken = snapshots.get(onDisk(`${schema.folder}/tables.ts`)) ?? { error: 'it is missing' };
    if ('error' in taken) return yield at(1, `cannot be loaded: ${taken.error}`);
    const recorded = remember(`snapshot ${schema.name}`, () => latestSnapshotOf(schema)?.value ?? null);
    for (const section of sections) {
      for (const path of differences(taken.snapshot[section], recorded?.[section] ?? {}, [])) {
        const table = schema.tables.find(({ name }) => `${schema.name}.${name}` === path[0]);
        yield at(table?.line ?? 1, `${path.join(' › ')} differs from the last migration's snapshot`);
      }
    }
  },
});

/** The paths that differ, down to a column, an index or a constraint. */
function differences(one: unknown, other: unknown, path: readonly string[]): (readonly string[])[] {
  if (isDeepStrictEqual(one, other)) return [];
  if (path.length === 3 || !isFields(one) || !isFields(other)) return [path];
  return Object.keys({ ...one, ...other }).flatMap((key) => differences(one[key], other[key], [...path, key]));
}
