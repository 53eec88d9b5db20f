import type { CodeFile } from '../workspace/code-file.ts';
import type { SourceFile } from '../workspace/files.ts';
import { lazily, remember } from '../workspace/memory.ts';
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
  readonly tables: readonly Table[];
  readonly migrations: readonly Migration[];
  readonly migrated: ReadonlyMap<string, MigratedTable>;
}

export function readSchemas(files: readonly SourceFile[], code: readonly CodeFile[]): Schema[] {
  const relevant = files.filter(
    (file) => isTables(file) || (file.layer === 'infrastructure' && file.name.startsWith('migrations/')),
  );
  return [...Map.groupBy(relevant, ({ owner }) => owner)].map(([name, own]) => {
    const file = code.find((each) => each.owner === name && isTables(each));
    const migrations = lazily(() =>
      own
        .filter(({ path }) => path.endsWith('.sql'))
        .map(({ path }) => remember(`migration ${path}`, () => readMigration(path))),
    );
    const migrated = lazily(() => replay(name, migrations()));
    const tables = lazily(() =>
      file
        ? remember(`tables ${name}`, () => declarationsIn(file)).map((table) => ({
            ...table,
            schema: name,
            file,
            migrated: migrated().get(table.name ?? ''),
          }))
        : [],
    );
    return {
      name,
      folder: `packages/infrastructure/src/${name}`,
      get tables() {
        return tables();
      },
      get migrations() {
        return migrations();
      },
      get migrated() {
        return migrated();
      },
    };
  });
}
