import type { Names } from './names.ts';
import { readText, type TextFile } from './templates.ts';

/** Code, and a pattern that it goes in front of. */
type Insertion = readonly [code: string, before: RegExp];

const firstImport: RegExp = /^import /m;

/** The shared files with the domain added. Biome then sorts the imports and lays the code out. */
export function wiringOf({ plural, Plural }: Names): TextFile[] {
  const service = `create${Plural}Service({ ...kernel, ...${plural}Ports(adapters), audit })`;
  return [
    declared(plural),
    edited('packages/web/src/main/services.ts', [
      [`import { create${Plural}Service } from '@guildhall/application/${plural}';\n`, firstImport],
      [`import { ${plural}Ports } from '@guildhall/infrastructure/${plural}';\n`, firstImport],
      [`const ${plural} = timed('${plural}', ${service});\n`, /^( *\/\/.*\n)* *const setup\b/m],
      [`${plural}, `, /(?<=^ {2}return \{[^{}]*)\bsetup\s*[,}]/m],
    ]),
    edited('packages/web/src/main/modules.ts', [
      [`import { ${plural}Module } from '../${plural}/index.ts';\n`, firstImport],
      [`${plural}Module(services),\n`, /^( *\/\/.*\n)* *setupModule\(/m],
    ]),
  ];
}

function declared(domain: string): TextFile {
  const path = 'domains.json';
  const domains = Object.entries({ ...JSON.parse(readText(path)), [domain]: ['audit'] });
  const lines = domains.map(([name, contracts]) => `"${name}": ${JSON.stringify(contracts)}`);
  return { path, text: `{\n${lines.sort().join(',\n')}\n}\n` };
}

function edited(path: string, insertions: readonly Insertion[]): TextFile {
  let text = readText(path);
  for (const [code, before] of insertions) {
    const at = text.search(before);
    if (at < 0) throw new Error(`${path} has nothing like ${before}. Bring turbo/generators/wiring.ts up to date.`);
    text = text.slice(0, at) + code + text.slice(at);
  }
  return { path, text };
}
