import { z } from 'zod';
import { exists } from '../workspace/files.ts';
import { type JsonFile, readJson } from '../workspace/json.ts';
import type { Schema } from './schema.ts';

const journalShape = z.object({
  entries: z.array(z.object({ idx: z.number(), when: z.number(), tag: z.string() })),
});

const columnShape = z.looseObject({ type: z.string(), notNull: z.boolean() });

const snapshotShape = z.looseObject({
  id: z.string(),
  prevId: z.string(),
  tables: z.record(
    z.string(),
    z.looseObject({
      name: z.string(),
      columns: z.record(z.string(), columnShape),
      indexes: z.record(z.string(), z.unknown()),
    }),
  ),
});

/** drizzle-kit's record of a schema after one migration. */
export type Snapshot = z.output<typeof snapshotShape>;

export function journalOf({ folder }: Schema): JsonFile<z.output<typeof journalShape>> | undefined {
  const path = `${folder}/migrations/meta/_journal.json`;
  return exists(path) ? readJson(path, journalShape) : undefined;
}

export function snapshotOf({ folder }: Schema, tag: string): JsonFile<Snapshot> | undefined {
  const path = `${folder}/migrations/meta/${tag.split('_')[0]}_snapshot.json`;
  return exists(path) ? readJson(path, snapshotShape) : undefined;
}

export function latestSnapshotOf(schema: Schema): JsonFile<Snapshot> | undefined {
  const last = journalOf(schema)?.value.entries.at(-1);
  return last && snapshotOf(schema, last.tag);
}
