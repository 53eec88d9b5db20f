import type { CodeFile } from '../workspace/code-file.ts';
import type { SourceFile } from '../workspace/files.ts';
import { isTables } from '../workspace/place.ts';
import type { MigratedTable } from './alterations.ts';
import { declarationsIn, type TableDeclaration } from './declarations.ts';
import { type Migration, readMigration } from './migration.ts';
import { replay } from './replay.ts';

export interface Table extends TableDeclaration {
  readonly schema: string;
  readonly file: CodeFile;
  /** What the migrations make of it. */
  readonly migrated: MigratedTable | undefined;
}

/** One domain's part of the database, or the kernel's. */
export interface Schema {
  readonly name: string;
  readonly folder: string;
  readonly tablesFile: CodeFile | undefined;
  readonly tables: readonly Table[];
  readonly migrations: readonly Migration[];
  readonly migrated: ReadonlyMap<string, MigratedTable>;
}

export function readSchemas(files: readonly SourceFile[], code: readonly CodeFile[]): Schema[] {
  const relevant = files.filter(
    (file) => isTables(file) || (file.layer === 'infrastructure' && file.name.startsWith('migrations/')),
  );
  return [...Map.groupBy(relevant, ({ owner }) => owner)].map(([name, own]) => {
    const migrations = own.filter(({ path }) => path.endsWith('.sql')).map(({ path }) => readMigration(path));
    const migrated = replay(name, migrations);
    const file = code.find((each) => each.owner === name && isTables(each));
    const tables = file
      ? declarationsIn(file).map((table) => ({
          ...table,
          schema: name,
          file,
          migrated: migrated.get(table.name ?? ''),
        }))
      : [];
    return { name, folder: `packages/infrastructure/src/${name}`, tablesFile: file, tables, migrations, migrated };
  });
}
