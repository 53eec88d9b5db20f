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
const hoursAgo = "now() - n * interval '1 hour'";

/** The tables that grow in use, and that the sample data leaves small. */
const growths = ({ adminId, memberId }: Landmarks): readonly Growth[] => [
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
  {
    table: 'payments.transfers',
    rows: 100,
    set: {
      hash: 'md5(n::text)',
      booked_on: `(${ago})::date`,
      text: "'Sample transfer ' || n",
      state: "case when n % 100 = 0 then 'waiting' else 'ignored' end",
    },
  },
  {
    table: 'claims.claims',
    rows: 20,
    set: {
      person_id: 'someone',
      title: "'Sample claim ' || n",
      state: "case when n % 50 = 0 then 'submitted' else 'paid' end",
      created_at: ago,
    },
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
  { table: 'news.articles', rows: 5, set: { pinned: 'false', publish_at: `now() - n * interval '8 hours'` } },
  { table: 'messages.mailings', rows: 5, where: "state = 'sent'", set: { author_id: `'${adminId}'`, created_at: ago } },
  {
    table: 'messages.deliveries',
    rows: 50,
    set: {
      mailing_id: '(select id from messages.mailings order by id desc limit 1)',
      person_id: 'someone',
      position: 'n',
    },
  },
  { table: 'calendar.entries', rows: 2, set: { title: "'Sample entry ' || n" } },
  {
    table: 'calendar.occurrences',
    rows: 50,
    set: {
      entry_id: '(select array_agg(id) from calendar.entries)[1 + n / 25]',
      original_on: "date '2000-01-01' + n % 25",
      starts_on: `(${hoursAgo})::date`,
      ends_on: `(${hoursAgo})::date`,
      starts_at: hoursAgo,
      ends_at: `${hoursAgo} + interval '1 hour'`,
    },
  },
  {
    table: 'calendar.answers',
    rows: 50,
    set: {
      occurrence_id: "(select array_agg(id) from calendar.occurrences where original_on < '2001-01-01')[1 + n / 10]",
      person_id: 'someone',
    },
  },
  { table: 'tickets.orders', rows: 20, set: { reference: "'copy-' || n", person_id: 'someone' } },
  {
    table: 'tickets.tickets',
    rows: 20,
    set: {
      reference: "'copy-' || n",
      order_id: "(select array_agg(id) from tickets.orders where reference like 'copy-%')[n]",
      person_id: 'case when models.person_id is not null then someone end',
    },
  },
];

async function copyRows(sql: Sql, { table, rows, where = 'true', set }: Growth, scale: number): Promise<void> {
  const columns = await sql<{ name: string }[]>`select attname as name from pg_attribute
    where attrelid = ${table}::regclass and attnum > 0 and not attisdropped and attgenerated = '' and attidentity = ''`;
  const values: Growth['set'] = { id: 'uuidv7()', ...set };
  const { count } = await sql.unsafe(`
    with models as (select *, row_number() over (order by id) - 1 as cycle from ${table} where ${where}),
      crowd as (select id as someone, row_number() over (order by id) - 1 as turn from people.people)
    insert into ${table} (${columns.map(({ name }) => `"${name}"`)})
    select ${columns.map(({ name }) => values[name] ?? `models."${name}"`)} from generate_series(1, ${rows * scale}) n
    join models on models.cycle = n % nullif((select count(*) from models), 0)
    join crowd on crowd.turn = n % (select count(*) from crowd)`);
  if (count === 0) throw new Error(`The sample data has no row of ${table} to copy`);
}

/** Four in five people have paid dues for three years, and are due to renew. */
async function addDues(sql: Sql, scale: number): Promise<void> {
  await sql`with enrolled as (
      insert into dues.subscriptions
        (id, person_id, plan_id, household_rate, member_since, cancelled, paid_until, grace_until, owes, bill_from)
      select uuidv7(), id, (select id from dues.plans order by id limit 1), false, current_date - 3 * 365 + 1, false,
        current_date, current_date + 30, false, current_date - 30
      from people.people where id not in (select person_id from dues.subscriptions) order by people.id limit ${40 * scale}
      returning id)
    insert into dues.periods (id, subscription_id, starts_on, ends_on, settled)
    select uuidv7(), id, current_date - 365 * n + 1, current_date - 365 * (n - 1), true
    from enrolled, generate_series(1, 3) n`;
}

/** Ages a freshly seeded site by some years. Gives the id of its largest event that is still to come. */
export async function grow(sql: Sql, landmarks: Landmarks, scale: number): Promise<string> {
  await sql`insert into mail.messages (id, address, language, subject, state, attempts, due_at, created_at)
    values (uuidv7(), 'sample@example.org', 'en', '{"key": "shift.all"}', 'sent', 1, now(), now())`;
  await sql`insert into payments.transfers (id, hash, booked_on, amount, currency, counterparty, text, state)
    values (uuidv7(), 'sample', current_date, 2500, 'EUR', 'Sample Payer', 'Sample gift', 'waiting')`;
  await addDues(sql, scale);
  for (const growth of growths(landmarks)) await copyRows(sql, growth, scale);
  for (let year = 1; year <= scale / 100; year++) await staffEvent(sql, await addEvent(sql, 4000, -365 * year), 3);
  const coming = await addEvent(sql, 4000, 200);
  await staffEvent(sql, coming, 1);
  await sql`vacuum analyze`;
  return coming.id;
}
