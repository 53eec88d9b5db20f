import type { Names } from './names.ts';
import { readText, type TextFile } from './templates.ts';

export const listOfDomains = 'packages/web/src/main/domains/index.ts';

/** The one shared file that a domain is named in. Biome then sorts its lines. */
export const listed = ({ plural }: Names): TextFile => ({
  path: listOfDomains,
  text: `${readText(listOfDomains)}export { ${plural} } from './${plural}.ts';\n`,
});
