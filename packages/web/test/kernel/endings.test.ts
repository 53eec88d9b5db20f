import { existsSync, readdirSync } from 'node:fs';
import { endings } from '@guildhall/application/kernel';
import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { columnsIn } from '../support/catalogue.ts';

const source = new URL('../../../application/src/', import.meta.url);

/** Each domain's endings, as its index exports them. */
async function declared() {
  const found = {};
  for (const domain of readdirSync(source).sort()) {
    const index = new URL(`${domain}/index.ts`, source);
    const own = existsSync(index) && (await import(index.href))[`${domain}Endings`];
    if (own) found[domain] = own;
  }
  return found;
}

/** An id counts as a person's or a team's unless a foreign key, or its column's name, points at some other table. */
async function silentDomains(sql) {
  const [columns, speaking] = [await columnsIn(sql), await declared()];
  const others = columns.map(({ table }) => table.split('_').at(-1)).filter((name) => name !== 'teams');
  const holding = columns.filter(({ column, type, refers }) => {
    const noun = /([a-z]+)_ids?$/.exec(column)?.[1] ?? column;
    const namesAnother = [`${noun}s`, noun.replace(/y$/, 'ies')].some((plural) => others.includes(plural));
    return type.startsWith('uuid') && column !== 'id' && !refers && !namesAnother;
  });
  return [...new Set(holding.map(({ schema }) => schema))].filter((schema) => schema !== 'jobs' && !speaking[schema]);
}

test("every domain that stores a person's or a team's id says what it does at each ending", async ({ sql }) => {
  expect(await silentDomains(sql)).toEqual([]);

  await sql.unsafe(`
    create schema loans; create table loans.loans (id uuid, borrower_id uuid);
    create schema rooms; create table rooms.rooms (id uuid, team_ids uuid[]);
    create schema labels; create table labels.labels (id uuid, product_id uuid)`);

  expect(await silentDomains(sql)).toEqual(['loans', 'rooms']);
});

const headings = {
  leftTeam: 'Leaving a team',
  teamDeleted: 'Deleting a team',
  roleEnded: 'A role ending',
  restriction: 'Restriction',
  suspension: 'Suspension',
  deletion: 'Deletion',
  erasure: 'Erasure',
};

const introduction = `# When something ends

<!-- Written from each domain's endings.ts by \`pnpm vitest run kernel/endings --update\` -->

Seven things can end, and each domain says what it then does in its \`application/src/<domain>/endings.ts\`. Leaving one out
does not compile, and a test fails for a domain that stores a person's or a team's id and has no such file.

A handler runs in the unit of work of the ending, so both are saved or neither is. A role whose term runs out stops
counting at once, and its handlers run within five minutes. Standing down as a coordinator, and a team becoming hidden,
cost sign-ups just as leaving does.
`;

test('docs/endings.md has what the domains say', async () => {
  const names = Object.keys(endings);
  const rows = [
    ['Domain', ...names.map((name) => headings[name])],
    ['---', ...names.map(() => '---')],
    ...Object.entries(await declared()).map(([domain, own]) => [domain, ...names.map((name) => own[name].says)]),
  ];

  expect(rows.flat().filter((cell) => !cell)).toEqual([]);
  await expect(`${introduction}\n${rows.map((row) => `| ${row.join(' | ')} |\n`).join('')}`).toMatchFileSnapshot(
    '../../../../docs/endings.md',
  );
});
