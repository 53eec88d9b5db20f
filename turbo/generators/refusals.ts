import { existsSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { keywords, type Names } from './names.ts';
import { readFolder, readText, type TextFile } from './templates.ts';
import { listOfDomains } from './wiring.ts';

const layers: readonly string[] = ['domain', 'application', 'infrastructure', 'web'];

const reserved: ReadonlySet<string> = new Set([
  // Folders and schemas that mean something else.
  ...[
    'kernel',
    'main',
    'client',
    'surface',
    'contracts',
    'released',
    'releases',
    'jobs',
    'public',
    'pgboss',
    'dist',
    'migrations',
    'support',
    'browser',
    'processes',
  ],
  // What a service shares an object or a scope with: in its dependencies, in `main` and in the tests' `app`.
  ...['events', 'guildhall', 'statements'],
]);

/** The language's own, without those that Node adds. */
const globals: readonly string[] = runInNewContext('Object.getOwnPropertyNames(globalThis)');

/** Why the name will not do, if it will not. */
export function refusalOf(
  names: Names,
  templates: readonly TextFile[],
  render: (template: string) => string,
): string | undefined {
  const { plural, singular } = names;
  if (!/^[a-z]{3,30}$/.test(plural)) return 'use one plural word of 3 to 30 letters from a to z, such as "tools"';
  if (reserved.has(plural) || keywords.has(plural)) return 'the word is reserved';
  const shadowed = [plural, names.one, names.Singular].find((name) => globals.includes(name));
  if (shadowed) return `it would hide JavaScript's ${shadowed}`;
  if (readText(listOfDomains).includes(`{ ${plural} }`)) return 'the list of domains has it already';

  const paths = layers.map((layer) => `packages/${layer}/src/${plural}`);
  const taken = [...paths, ...templates.map(({ path }) => render(path))].find((path) => existsSync(path));
  if (taken) return `${taken} exists`;

  const identifier = clashingIdentifier(templates, render);
  if (identifier) return `the generated code uses "${identifier}" for something else`;

  const route = new RegExp(`['"\`]([A-Z]+ )?(/api/v1)?/${plural}['"\`/?]`);
  const routed = sourceWith(route, ['web']);
  if (routed) return `${routed} uses the address /${plural}`;

  const keyed = sourceWith(new RegExp(`"${singular}\\.[\\w.]+":|'${singular}\\.[\\w.]+'`), layers);
  return keyed && `${keyed} has keys that start with "${singular}."`;
}

function sourceWith(pattern: RegExp, within: readonly string[]): string | undefined {
  return within
    .map((layer) => `packages/${layer}/src`)
    .flatMap((folder) =>
      readFolder(folder, /\.(ts|eta)$|en\.json$/)
        .filter(({ text }) => pattern.test(text))
        .map(({ path }) => `${folder}/${path}`),
    )
    .at(0);
}

/** Two identifiers that differ in the templates and would be the same in the code, as `listQuery` is for "lists". */
function clashingIdentifier(templates: readonly TextFile[], render: (template: string) => string): string | undefined {
  const sources = templates.filter(({ path }) => /\/src\/.*\.ts$/.test(path));
  const identifiers = [...new Set(sources.flatMap(({ text }) => identifiersIn(text)))].map(render);
  return identifiers.find((identifier, index) => identifiers.indexOf(identifier) !== index);
}

/** Leaves out comments, text and the names of properties, none of which can clash. */
function identifiersIn(template: string): string[] {
  const code = template.replace(/\/\*.*?\*\/|\/\/[^\n]*|'[^']*'|`[^`]*`/gs, ' ');
  return [...code.matchAll(/(\.*)((?:\w|\{\{\w+\}\})+)(:?)/g)].flatMap(([, dots, word = '', colon]) =>
    dots === '.' || colon ? [] : word,
  );
}
