import { expect } from 'vitest';
import { declaredEndings } from '../../../../scripts/surface/endings-page.ts';
import { test } from '../support/app.ts';
import { columnsIn } from '../support/catalogue.ts';

/** An id counts as a person's or a team's unless a foreign key, or its column's name, points at some other table. */
async function silentDomains(sql) {
  const [columns, speaking] = [await columnsIn(sql), await declaredEndings()];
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
