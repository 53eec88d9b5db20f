import type { Sql } from 'postgres';
import { addEvent, staffEvent } from './events.ts';
import type { Landmarks } from './landmarks.ts';

interface Growth {
  readonly table: string;
  /** For each step of the scale, which is 50 people. */
  readonly rows: number;
  /** Which of the sample rows are copied. */
  readonly where?: string;
  /** SQL for the columns that differ from copy to copy. `n` counts from 1, and `someone` goes round all people. */
  readonly set: Readonly<Record<string, string>>;
}

const ago = "now() - n * interval '5 minutes'";

/** The tables that grow in use, and that the sample data leaves small. */
const growths = ({ memberId }: Landmarks): readonly Growth[] => [
  {
    table: 'orders.orders',
    rows: 100,
    where: "state = 'paid' and person_id is not null",
    set: {
      number: '1000 + n',
      person_id: 'someone',
      state: "'fulfilled'",
      placed_at: ago,
      fulfilled_at: ago,
      paid_at: ago,
    },
  },
  {
    table: 'payments.bills',
    rows: 100,
    where: 'paid = total and person_id is not null',
    set: { number: '1000000 + n', origin_id: 'uuidv7()', person_id: 'someone' },
  },
  {
    table: 'payments.entries',
    rows: 100,
    set: { cause: "'sample ' || n", bill_id: 'null', booked_on: `(${ago})::date` },
  },
  { table: 'budget.items', rows: 10, set: { name: "'Sample item ' || n" } },
  { table: 'budget.changes', rows: 100, set: { at: ago } },
  {
    table: 'notifications.notifications',
    rows: 500,
    set: { person_id: `case when n % 100 = 0 then '${memberId}' else someone end`, topic: 'null', created_at: ago },
  },
  { table: 'mail.messages', rows: 100, set: { person_id: 'someone' } },
  {
    table: 'campaigns.codes',
    rows: 50,
    where: 'campaign_id = (select campaign_id from campaigns.codes order by id limit 1) and person_id is null',
    set: { value: "'SAMPLE-COPY-' || n" },
  },
  { table: 'feedback.reports', rows: 10, set: { reporter_id: 'someone', active_at: ago } },
  { table: 'shifts.hours_entries', rows: 50, set: { person_id: 'someone', worked_on: `(${ago})::date` } },
];

async function copyRows(sql: Sql, { table, rows, where = 'true', set }: Growth, scale: number): Promise<void> {
  const columns = await sql<{ name: string }[]>`select attname as name from pg_attribute
    where attrelid = ${table}::regclass and attnum > 0 and not attisdropped and attgenerated = '' and attidentity = ''`;
  const values: Growth['set'] = { id: 'uuidv7()', ...set };
  const { count } = await sql.unsafe(`
    with models as (select *, row_number() over (order by id) - 1 as turn from ${table} where ${where}),
      crowd as (select id as someone, row_number() over (order by id) - 1 as turn from people.people)
    insert into ${table} (${columns.map(({ name }) => `"${name}"`)})
    select ${columns.map(({ name }) => values[name] ?? `models."${name}"`)} from generate_series(1, ${rows * scale}) n
    join models on models.turn = n % nullif((select count(*) from models), 0)
    join crowd on crowd.turn = n % (select count(*) from crowd)`);
  if (count === 0) throw new Error(`The sample data has no row of ${table} to copy`);
}

/** Ages a freshly seeded site by some years. Gives the id of its largest event that is still to come. */
export async function grow(sql: Sql, landmarks: Landmarks, scale: number): Promise<string> {
  await sql`insert into mail.messages (id, address, language, subject, state, attempts, due_at, created_at)
    values (uuidv7(), 'sample@example.org', 'en', '{"key": "shift.all"}', 'sent', 1, now(), now())`;
  for (const growth of growths(landmarks)) await copyRows(sql, growth, scale);
  for (let year = 1; year <= scale / 100; year++) await staffEvent(sql, await addEvent(sql, 4000, -365 * year), 3);
  const coming = await addEvent(sql, 4000, 200);
  await staffEvent(sql, coming, 1);
  await sql`vacuum analyze`;
  return coming.id;
}
