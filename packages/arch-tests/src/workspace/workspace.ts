import { readSchemas, type Schema } from '../database/schema.ts';
import type { Taken } from '../database/snapshot-worker.ts';
import { type CodeFile, isModule, isTemplate, readCode } from './code-file.ts';
import type { Modules } from './exports.ts';
import { listFiles, type SourceFile } from './files.ts';
import { lazily } from './memory.ts';
import { belongsToDomain, isBrowserCode, placeOf } from './place.ts';
import { sourceFolders } from './project.ts';
import { createResolver } from './resolver.ts';
import { readWirings, type Wiring } from './wiring.ts';

/** All that the rules look at, read once. */
export interface Workspace extends Modules {
  /** Everything in the `src` folders of the four layers. */
  readonly files: readonly SourceFile[];
  /** What runs on the server. */
  readonly code: readonly CodeFile[];
  /** What runs in a browser. */
  readonly scripts: readonly CodeFile[];
  readonly domains: readonly Wiring[];
  /** The names of the domains' folders, and `kernel`. */
  readonly owners: readonly string[];
  readonly schemas: readonly Schema[];
  /** By the path on disk of each `tables.ts`. */
  readonly snapshots: Map<string, Taken>;
}

export function listSources(): SourceFile[] {
  return sourceFolders.flatMap(listFiles).flatMap((file) => {
    const place = placeOf(file.path);
    return place ? { ...file, ...place } : [];
  });
}

export function readWorkspace(files: readonly SourceFile[] = listSources()): Workspace {
  const regular = files.filter(({ isLink }) => !isLink);
  const resolve = createResolver(new Set(regular.map(({ path }) => path)));
  const code = regular
    .filter((file) => (isModule(file) || isTemplate(file)) && !isBrowserCode(file))
    .map((file) => readCode(file, resolve));
  const codeByPath = new Map<string | undefined, CodeFile>(code.map((file) => [file.path, file]));
  const modules: Modules = { codeAt: (path) => codeByPath.get(path) };
  const shared = listFiles('packages/web/assets').map(
    (file): SourceFile => ({ ...file, layer: 'web', role: 'kernel', owner: 'kernel', name: file.path }),
  );
  const domains = lazily(() => readWirings(code, modules));

  return {
    ...modules,
    files,
    snapshots: new Map(),
    code,
    scripts: [...shared.filter(isModule), ...regular.filter(isBrowserCode)].map((file) => readCode(file)),
    get domains() {
      return domains();
    },
    owners: [...new Set(files.filter(belongsToDomain).map(({ owner }) => owner)), 'kernel'],
    schemas: readSchemas(regular, code),
  };
}
