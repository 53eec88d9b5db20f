import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { backUp, systemClock } from '../../packages/infrastructure/src/kernel/index.ts';
import { inScratchFolder } from './scratch.ts';

interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** A backup's tables by name. It does not use the product's reader, which is among the things being checked. */
export function tablesIn(backup: string): ReadonlyMap<string, Table> {
  const lines = String(gunzipSync(readFileSync(backup))).split('\n');
  const listed: { schema: string; name: string; columns: string[] }[] = JSON.parse(lines.shift() ?? '').tables;
  return new Map(
    listed.map(({ schema, name, columns }) => {
      const rows = lines.splice(0, lines.indexOf('\\.') + 1).slice(0, -1);
      return [`${schema}.${name}`, { columns, rows: rows.map((row) => row.split('\t')) }];
    }),
  );
}

/** Lists what the database lacks of a backup's tables, columns and rows. It may have more of each. */
export async function rowBreaks(backup: string, url: string): Promise<string[]> {
  const today = await inScratchFolder({}, async (folder) => {
    await backUp(url, `${folder}/today.gz`, systemClock.now());
    return tablesIn(`${folder}/today.gz`);
  });
  return [...tablesIn(backup)].flatMap(([name, was]) => {
    const is = today.get(name);
    if (!is) return `${name} is gone`;
    const gone = was.columns.filter((column) => !is.columns.includes(column));
    if (gone.length > 0) return gone.map((column) => `${name}.${column} is gone`);
    const places = was.columns.map((column) => is.columns.indexOf(column));
    const kept = new Set(is.rows.map((row) => places.map((place) => row[place]).join('\t')));
    const lost = was.rows.filter((row) => !kept.has(row.join('\t')));
    return lost.length === 0 ? [] : `${name} has lost or changed ${lost.length} of ${was.rows.length} rows`;
  });
}
