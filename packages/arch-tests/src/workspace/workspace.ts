import type { ICruiseResult } from 'dependency-cruiser';
import { z } from 'zod';
import { readSchemas, type Schema } from '../database/schema.ts';
import { layers } from '../layers.ts';
import { type CodeFile, isModule, isTemplate, readCode } from './code-file.ts';
import { listFiles, type SourceFile } from './files.ts';
import { cruiseImports } from './import-graph.ts';
import { type JsonFile, readJson } from './json.ts';
import { placeOf } from './place.ts';

/** All that the rules look at, read once. Paths are relative to the working directory, the root of the workspace. */
export interface Workspace {
  /** Everything in the `src` folders of the four layers. */
  readonly files: readonly SourceFile[];
  readonly code: readonly CodeFile[];
  readonly graph: ICruiseResult;
  /** Each domain, and the domains whose contracts it may use. */
  readonly domains: JsonFile<Readonly<Record<string, readonly string[]>>>;
  readonly schemas: readonly Schema[];
  codeAt(path: string | undefined): CodeFile | undefined;
}

export async function readWorkspace(): Promise<Workspace> {
  const files = layers
    .flatMap((layer) => listFiles(`packages/${layer}/src`))
    .flatMap((file) => {
      const place = placeOf(file.path);
      return place ? { ...file, ...place } : [];
    });
  const regular = files.filter(({ isLink }) => !isLink);
  const graph = await cruiseImports(regular.filter(isModule).map(({ path }) => path));
  const cruised = new Map(graph.modules.map((module) => [module.source, module]));
  const code = regular
    .filter((file) => isModule(file) || isTemplate(file))
    .map((file) => readCode(file, cruised.get(file.path)));
  const codeByPath = new Map<string | undefined, CodeFile>(code.map((file) => [file.path, file]));

  return {
    files,
    code,
    graph,
    domains: readJson('domains.json', z.record(z.string(), z.array(z.string()))),
    schemas: readSchemas(regular, code),
    codeAt: (path) => codeByPath.get(path),
  };
}
