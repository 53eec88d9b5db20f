import { existsSync, readdirSync } from 'node:fs';
import type { EndingName, Endings } from '../../packages/application/src/kernel/index.ts';

const source: URL = new URL('../../packages/application/src/', import.meta.url);

/** Each domain's endings, as its index exports them. */
export async function declaredEndings(): Promise<Record<string, Endings<never>>> {
  const found: Record<string, Endings<never>> = {};
  for (const domain of readdirSync(source).sort()) {
    const index = new URL(`${domain}/index.ts`, source);
    const own = existsSync(index) && (await import(index.href))[`${domain}Endings`];
    if (own) found[domain] = own;
  }
  return found;
}

const headings: Readonly<Record<EndingName, string>> = {
  leftTeam: 'Leaving a team',
  teamDeleted: 'Deleting a team',
  roleEnded: 'A role ending',
  restriction: 'Restriction',
  suspension: 'Suspension',
  deletion: 'Deletion',
  erasure: 'Erasure',
};

const introduction = `# When something ends

<!-- Written from each domain's endings.ts by \`pnpm surface\` -->

Seven things can end, and each domain says what it then does in its \`application/src/<domain>/endings.ts\`. Leaving one out
does not compile, and a test fails for a domain that stores a person's or a team's id and has no such file.

A handler runs in the unit of work of the ending, so both are saved or neither is. A role whose term runs out stops
counting at once, and its handlers run within five minutes. Standing down as a coordinator, and a team becoming hidden,
cost sign-ups just as leaving does.
`;

export async function endingsPage(): Promise<string> {
  const names = Object.keys(headings) as EndingName[];
  const rows = [
    ['Domain', ...names.map((name) => headings[name])],
    ['---', ...names.map(() => '---')],
    ...Object.entries(await declaredEndings()).map(([domain, own]) => [domain, ...names.map((name) => own[name].says)]),
  ];
  return `${introduction}\n${rows.map((row) => `| ${row.join(' | ')} |\n`).join('')}`;
}
