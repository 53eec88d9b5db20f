import assert from 'node:assert/strict';
import type { Sql } from 'postgres';
import { atOnce, type Crowding, crowd, type Errand, turns } from '../client/crowd.ts';
import { fetchBody, fetchJson } from '../client/send.ts';
import { openShiftsPath, readTasks, signUpByApi, signUpByPage } from '../errands.ts';
import { figure, printTable, printText, progress, verdict } from '../report/print.ts';
import { median, percentile } from '../report/statistics.ts';
import { connect } from '../rig/cluster.ts';
import { addEvent, type BigEvent } from '../rig/events.ts';
import { startServer } from '../rig/server.ts';
import { signInVolunteers } from '../rig/volunteers.ts';
import { timesOf } from './latency.ts';
import type { Context } from './section.ts';

const [volunteers, shifts] = [1000, 4000];

async function expectSound(sql: Sql, { id }: BigEvent): Promise<void> {
  const [found] = await sql`
    with made as (select u.*, maximum from shifts.sign_ups u join shifts.shifts s on s.id = shift_id where event_id = ${id}),
      places as (select * from made where state = 'confirmed')
    select (select count(*)::int from made) as made,
      (select count(*)::int from audit.entries where subject_id in (select shift_id::text from made)) as audited,
      (select count(*)::int from (select from places group by shift_id having count(*) > min(maximum)) x) as overbooked,
      (select count(*)::int from places a join places b on a.person_id = b.person_id and a.id < b.id
        and a.starts_at < b.ends_at and b.starts_at < a.ends_at) as overlapping`;
  assert.deepEqual(found, { made: volunteers * turns, audited: volunteers * turns, overbooked: 0, overlapping: 0 });
}

async function printCosts(port: number, token: string, event: BigEvent, small: BigEvent): Promise<void> {
  const costOf = async (path: string): Promise<number> => median(await timesOf(port, { path, token }, 200));
  const schedule = `/shifts/events/${event.id}?day=${event.days[4]}`;
  const pairs: readonly (readonly [string, string, string, number])[] = [
    ['Schedule, against the task list', schedule, '/tasks', 3],
    ['Coverage, against the task list', `/shifts/events/${event.id}/coverage`, '/tasks', 5],
    [
      'Shifts API, against a tenth of the shifts',
      `/api/v1/events/${event.id}/shifts`,
      `/api/v1/events/${small.id}/shifts`,
      2,
    ],
  ];
  const rows: string[][] = [];
  for (const [title, path, yardstick, target] of pairs) {
    const [cost, usual] = [await costOf(path), await costOf(yardstick)];
    rows.push([
      title,
      figure(cost, 1),
      figure(usual, 1),
      `${figure(cost / usual, 1)}, target ${target}: ${verdict(cost / usual <= target)}`,
    ]);
  }
  printTable('One client after the rush, at the median', ['Page', 'ms', 'Yardstick, ms', 'Times'], rows);
  const kilobytes = (await fetchBody(port, { path: schedule, token })).length / 1000;
  printText(`The schedule is ${figure(kilobytes)} kB, target under 100: ${verdict(kilobytes < 100)}.`);
}

function printRushes(runs: ReadonlyMap<string, readonly Crowding[]>): void {
  const ratesOf = (name: string): number[] => runs.get(name)?.map(({ times, seconds }) => times.length / seconds) ?? [];
  const p95Of = (name: string): number =>
    Math.max(...(runs.get(name)?.map(({ times }) => percentile(times, 95)) ?? []));
  printTable(
    `${figure(volunteers)} volunteers, ${atOnce} at a time, on ${figure(shifts)} shifts`,
    ['Errand', 'Requests a second', 'Range', 'Worst p95, ms'],
    [...runs.keys()].map((name) => {
      const rates = ratesOf(name);
      return [
        name,
        figure(median(rates)),
        `${figure(Math.min(...rates))}–${figure(Math.max(...rates))}`,
        figure(p95Of(name)),
      ];
    }),
  );
  const cost = median(ratesOf('Task list')) / median(ratesOf('Pages'));
  const share = median(ratesOf('API')) / median(ratesOf('Limit'));
  printText(
    `All were served. A request costs ${figure(cost, 2)} times the task list, target 1.5: ${verdict(cost <= 1.5)}. ` +
      `p95 under 500 ms: ${verdict(p95Of('Pages') < 500)}. ` +
      `The API reaches ${figure(share * 100)}% of the limit, aim 80%: ${verdict(share >= 0.8)}.`,
  );
}

/** Each rush opens an event of its own, in a fortnight of its own. The first round warms up, and is not counted. */
export async function measureRush({ dataset, options: { rounds } }: Context): Promise<void> {
  const settings = { DATABASE_URL: await dataset.freshCopy() };
  await using sql = connect(settings.DATABASE_URL);
  const tokens = await signInVolunteers(sql, volunteers);
  const events: BigEvent[] = [];
  for (let index = 0; index < (rounds + 1) * 3; index++) events.push(await addEvent(sql, shifts, 220 + 14 * index));
  const [last, small] = [events[0] as BigEvent, await addEvent(sql, shifts / 10, 180)];
  await sql`vacuum analyze shifts.shifts, shifts.rotas`;
  await using guildhall = await startServer('guildhall', settings);
  await using limit = await startServer('limit', settings);

  const runs = new Map<string, Crowding[]>();
  async function run(name: string, port: number, errand: Errand): Promise<void> {
    runs.set(name, [...(runs.get(name) ?? []), await crowd(port, tokens, errand)]);
  }
  async function rush(name: string, port: number, errandAt: (event: BigEvent) => Errand): Promise<void> {
    const event = events.pop() as BigEvent;
    await run(name, port, errandAt(event));
    await expectSound(sql, event);
    for (const [index, day] of event.days.entries()) {
      const call = { path: openShiftsPath(event, day), token: tokens[index] };
      assert.deepEqual(await fetchJson(limit.port, call), await fetchJson(guildhall.port, call));
    }
  }

  for (let round = 0; round <= rounds; round++) {
    progress(`Rush, round ${round}`);
    await run('Task list', guildhall.port, readTasks);
    await rush('Limit', limit.port, signUpByApi);
    await rush('API', guildhall.port, signUpByApi);
    await rush('Pages', guildhall.port, signUpByPage);
    if (round === 0) runs.clear();
  }
  printRushes(runs);
  await printCosts(guildhall.port, dataset.tokens.admin, last, small);
}
