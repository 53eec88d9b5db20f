import { type Case, code, file } from '../fixture/case.ts';

/** Every way to write an import that names its target. */
export function spellings(folder: string, specifier: string): Record<string, Case> {
  return {
    'a named import': code(folder, `import { x } from '${specifier}';`),
    'a type-only import': code(folder, `import type { X } from '${specifier}';`),
    'an inline type import': code(folder, `import { type X } from '${specifier}';`),
    'a namespace import': code(folder, `import * as x from '${specifier}';`),
    'an import for its effects': code(folder, `import '${specifier}';`),
    'an import in a type': code(folder, `export type X = import('${specifier}').X;`),
    'a re-export': code(folder, `export { x } from '${specifier}';`),
    'a re-export of types': code(folder, `export type { X } from '${specifier}';`),
    'a re-export of everything': code(folder, `export * from '${specifier}';`),
    'a dynamic import': code(folder, `export const x = () => import('${specifier}');`),
    'a dynamic import in backticks': code(folder, `export const x = () => import(\`${specifier}\`);`),
    'a require': code(folder, `const x = require('${specifier}');`),
    'an import assignment': code(folder, `import x = require('${specifier}');`),
    'an import in a .js file': file(`${folder}/PLANT.js`, `\n»import '${specifier}';`),
    'an import in a .mts file': file(`${folder}/PLANT.mts`, `\n»import '${specifier}';`),
    'an import in a .tsx file': file(`${folder}/PLANT.tsx`, `\n»import '${specifier}';`),
    'an import in a .d.ts file': file(`${folder}/PLANT.d.ts`, `\n»import type { X } from '${specifier}';`),
    'a require in a .cjs file': file(`${folder}/PLANT.cjs`, `\n»require('${specifier}');`),
  };
}
