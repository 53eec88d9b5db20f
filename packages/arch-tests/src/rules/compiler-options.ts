import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { isPure, type Layer, layers, layersWithin } from '../layers.ts';
import { defineRule, type Violation } from '../rule.ts';
import { type JsonFile, readJson } from '../workspace/json.ts';

const names = z.array(z.string()).optional();
const projectShape = z.looseObject({
  compilerOptions: z.looseObject({ types: names, lib: names }).default({}),
  references: z.array(z.object({ path: z.string() })).default([]),
});

type Project = JsonFile<z.output<typeof projectShape>>;

/** Each of these changes what an import resolves to, or whether it is checked. */
const openings = [
  'paths',
  'baseUrl',
  'rootDirs',
  'typeRoots',
  'moduleSuffixes',
  'preserveSymlinks',
  'allowJs',
  'noResolve',
  'noCheck',
];

export const compilerOptions = defineRule({
  name: 'compiler-options',
  why: 'The compiler keeps Node, the DOM and outer layers out of reach only while each project is this narrow.',
  instead: 'Extend `tsconfig.base.json`, include `src` alone, and refer to inner layers only.',
  ownRepository: true,
  subjects: () => ['base', 'solution', ...layers] as const,
  *check(subject) {
    if (subject === 'base') yield* checkBase(readJson('tsconfig.base.json', projectShape));
    else if (subject === 'solution') yield* checkSolution(readJson('tsconfig.json', projectShape));
    else yield* checkLayer(readJson(`packages/${subject}/tsconfig.json`, projectShape), subject);
  },
});

function* checkBase(project: Project): Generator<Violation> {
  yield* expected(project, { extends: undefined, files: undefined, exclude: undefined });
  yield* resolution(project);
  yield* platform(project);
  for (const option of ['types', 'lib'] as const) {
    if (!project.value.compilerOptions[option])
      yield project.at(['compilerOptions'], `leaves ${option} to its default`);
  }
}

function* checkSolution(project: Project): Generator<Violation> {
  yield* expected(project, { files: [], include: undefined });
  yield* resolution(project);
}

function* checkLayer(project: Project, layer: Layer): Generator<Violation> {
  yield* expected(project, {
    extends: '../../tsconfig.base.json',
    include: ['src'],
    files: undefined,
    exclude: undefined,
  });
  yield* resolution(project);
  if (isPure(layer)) yield* platform(project);
  if ('rootDir' in project.value.compilerOptions) yield project.at(['compilerOptions', 'rootDir'], 'sets rootDir');
  for (const [index, { path }] of project.value.references.entries()) {
    if (layersWithin(layer).some((inner) => posix.join(path, '.') === `../${inner}`)) continue;
    yield project.at(['references', index, 'path'], `${layer} refers to ${path}`);
  }
}

function* expected({ value, at }: Project, fields: Record<string, unknown>): Generator<Violation> {
  for (const [field, wanted] of Object.entries(fields)) {
    if (!isDeepStrictEqual(value[field], wanted))
      yield at([field], `${field} must be ${JSON.stringify(wanted) ?? 'unset'}`);
  }
}

function resolution({ value, at }: Project): Violation[] {
  return openings
    .filter((name) => value.compilerOptions[name])
    .map((name) => at(['compilerOptions', name], `sets ${name}`));
}

function* platform({ value, at }: Project): Generator<Violation> {
  const { types = [], lib = [] } = value.compilerOptions;
  if (types.length > 0) yield at(['compilerOptions', 'types'], `brings in the types of ${types.join(', ')}`);
  for (const [index, name] of lib.entries()) {
    if (!/^es(?!.*\.full$)/i.test(name)) yield at(['compilerOptions', 'lib', index], `brings in the library ${name}`);
  }
}
