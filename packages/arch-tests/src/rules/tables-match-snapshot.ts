import { isDeepStrictEqual } from 'node:util';
import { snapshotFrom } from '../database/drizzle-snapshot.ts';
import { latestSnapshotOf } from '../database/journal.ts';
import { defineRule } from '../rule.ts';
import { isFields } from '../sql/tree.ts';

const sections = ['tables', 'enums', 'sequences', 'views'];

export const tablesMatchSnapshot = defineRule({
  name: 'tables-match-snapshot',
  why: 'Queries are typed by `tables.ts` and run against what the migrations made.',
  instead: 'Export every table, and run `pnpm migration DOMAIN NAME`.',
  subjects: ({ schemas }) => schemas,
  async *check(schema) {
    const at = (line: number, message: string) => ({ file: `${schema.folder}/tables.ts`, line, message });
    let declared: Record<string, unknown>;
    try {
      declared = await snapshotFrom(`${schema.folder}/tables.ts`);
    } catch (error) {
      return yield at(1, `cannot be loaded: ${(error as Error).message}`);
    }
    const recorded = latestSnapshotOf(schema)?.value;
    for (const section of sections) {
      for (const path of differences(declared[section], recorded?.[section] ?? {}, [])) {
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
