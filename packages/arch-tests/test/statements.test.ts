import { expect, test } from 'vitest';
import { checkStatement } from '../src/statements.ts';

test.each([
  ['a join', 'select 1 from audit.entries e join people.people p on p.id = e.actor_id', 'people.people is outside'],
  ['a quoted name', 'select 1 from "people"."people"', 'people.people is outside'],
  ['a subquery', 'select (select count(*) from PEOPLE . People)', 'people.people is outside'],
  ['a write', 'insert into people.people (id) values ($1)', 'people.people is outside'],
  ['a table of the kernel', 'select 1 from kernel.idempotency_keys', 'kernel.idempotency_keys is outside'],
  ["another domain's function", 'select people.name_of($1)', 'people.name_of is outside'],
  ["another domain's row type", 'select null::people.people', 'people.people is outside'],
  ['a name given as text', "select nextval('people.numbers')", 'people.numbers is outside'],
  ['a query given as text', "select query_to_xml($1, true, true, '')", 'query_to_xml hides'],
  ['a change of search path', 'set search_path to people', 'search_path hides'],
  ['a DO block', 'do $$ begin perform 1 from people.people; end $$', 'people.people is outside'],
  ['an unqualified table', 'select 1 from entries', 'entries names no schema'],
  ['a table behind a CTE of its name', 'with x as (select from x) select from x', 'x names no schema'],
  ['a CTE out of scope', 'select from (with x as (select) select from x) as y, x', 'x names no schema'],
  ['a write to the name of a CTE', 'with x as (select) delete from x', 'x names no schema'],
  ['an update of a log', 'update audit.entries set action = $1', 'audit.entries is append-only'],
  ['a delete in a CTE', 'with x as (delete from audit.entries returning id) select from x', 'is append-only'],
  ['a truncation', 'truncate audit.details, audit.entries', 'audit.entries is append-only'],
  ['an upsert', 'insert into audit.entries values ($1) on conflict (id) do update set at = $2', 'is append-only'],
  ['a merge', 'merge into audit.entries using audit.details on true when matched then delete', 'is append-only'],
  ['text that is not SQL', 'select from from', 'syntax error'],
])('refuses %s', (_, statement, problem) => {
  expect(() => checkStatement('audit', statement)).toThrow(problem);
});

test.each([
  ['a join within the schema', 'select from audit.entries join audit.details on entry_id = id'],
  ["the kernel's functions", 'select kernel.fold(reason) from audit.details'],
  ['CTEs', 'with a as (select), b as (select from a) select from a, b'],
  ['a recursive CTE', 'with recursive a as (select union all select from a) select from a'],
  ['an alias named like a domain', 'select people.id from audit.entries people for update of people'],
  ['a string and a comment', "select 'people.people' /* from people.people */"],
  ['a function as a relation', 'select given.id from jsonb_to_recordset($1::text::jsonb) as given(id uuid)'],
  ['an append', 'insert into audit.entries (action) values ($1) on conflict do nothing'],
  ['a delete that only reads a log', 'delete from audit.details using audit.entries where id = entry_id'],
])('accepts %s', (_, statement) => {
  expect(() => checkStatement('audit', statement)).not.toThrow();
});

test('a statement accepted for its own schema is still refused for another', () => {
  checkStatement('people', 'select from people.people');
  expect(() => checkStatement('tasks', 'select from people.people')).toThrow('outside the schema tasks');
});
