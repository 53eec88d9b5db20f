import { expect } from 'vitest';
import { tally, test } from '../support/app.ts';
import { createGiven } from '../support/given.ts';
import { givenPeople, givenRota, hours, newsOf, signUpAll, statesOf } from './given.ts';

const arrange = ([app], options) => givenRota({ app, given: createGiven(app) }, options);
const hundred = (call) => Array.from({ length: 100 }, (_, index) => call(index));

test.for([
  ['open', { confirmed: 7, pending: 0, waiting: 93 }],
  ['byApproval', { confirmed: 0, pending: 7, waiting: 93 }],
])('a hundred people at once never overfill a shift that is %s', async ([admission, headcount], { instances }) => {
  const shift = await (await arrange(instances, { admission })).shift({ maximum: 7 });
  const people = await givenPeople(instances[0], 100);

  expect(await tally(hundred((n) => instances[n % 2].shifts.signUp(people[n].id, shift.id)))).toEqual({ ok: 100 });
  expect(await instances[1].shifts.get(shift.id)).toMatchObject(headcount);
});

test('a hundred sign-ups at once book a person once', async ({ instances }) => {
  const shift = await (await arrange(instances)).shift({ maximum: 5 });
  const people = await givenPeople(instances[0], 10);

  const outcomes = await tally(hundred((n) => instances[n % 2].shifts.signUp(people[Math.floor(n / 10)].id, shift.id)));
  expect(outcomes).toEqual({ ok: 10, 'shiftSignUp.already': 90 });
  expect(await instances[0].shifts.get(shift.id)).toMatchObject({ confirmed: 5, waiting: 5 });
});

test('of a hundred sign-ups for overlapping shifts each person wins one, which the rest name', async ({
  instances,
}) => {
  const { shift } = await arrange(instances);
  const shifts = [];
  for (let n = 0; n < 10; n++) shifts.push(await shift({ title: `Post ${n}`, ...hours(n, 12), maximum: 10 }));
  const people = await givenPeople(instances[0], 10);

  const results = await Promise.allSettled(
    hundred((n) => instances[n % 2].shifts.signUp(people[Math.floor(n / 10)].id, shifts[n % 10].id)),
  );
  for (const [index, { id }] of people.entries()) {
    const held = await instances[0].shifts.upcomingOf(id);
    const refusals = results.slice(index * 10, index * 10 + 10).flatMap(({ reason }) => reason ?? []);
    expect(held).toHaveLength(1);
    expect(refusals.map(({ code, params }) => [code, params.title])).toEqual(
      Array(9).fill(['shiftSignUp.clash', held[0].shift.title]),
    );
  }
});

test('withdrawals at once move up as many as left, in their order', async ({ instances }) => {
  const [app] = instances;
  const shift = await (await arrange(instances)).shift({ maximum: 4 });
  const signUps = await signUpAll(app, await givenPeople(app, 10), shift);

  await Promise.all(
    signUps.slice(0, 4).map(({ id, personId }, n) => instances[n % 2].shifts.withdrawSignUp(personId, id)),
  );
  expect(await statesOf(app, shift)).toEqual([
    ...Array(4).fill('withdrawn'),
    ...Array(4).fill('confirmed'),
    'waiting',
    'waiting',
  ]);
});

test('someone who waits for two overlapping shifts gets one when both come free at once', async ({ instances }) => {
  const [app] = instances;
  const { shift } = await arrange(instances);
  const [first, second, hopeful] = await givenPeople(app, 3);
  const [a] = await signUpAll(app, [first, hopeful], await shift());
  const [b] = await signUpAll(app, [second, hopeful], await shift());

  await Promise.all([a, b].map(({ id, personId }, n) => instances[n].shifts.withdrawSignUp(personId, id)));
  expect((await app.shifts.upcomingOf(hopeful.id)).map(({ state }) => state).sort()).toEqual(['confirmed', 'waiting']);
});

test('nobody keeps a place that they took while being suspended', async ({ instances: [app, other] }) => {
  const shift = await (await arrange([app])).shift({ maximum: 10 });
  for (const { id } of await givenPeople(app, 10)) {
    await Promise.all([tally([app.shifts.signUp(id, shift.id)]), other.people.suspend(null, id, { reason: 'Test' })]);
  }
  expect((await app.shifts.get(shift.id)).confirmed).toBe(0);
});

test('two instances send one reminder between them', async ({ instances, clock }) => {
  const [app] = instances;
  const people = await givenPeople(app, 3);
  await signUpAll(app, people, await (await arrange(instances)).shift({ maximum: 3 }));
  clock.advance({ days: 8 });

  expect((await Promise.all(instances.map(({ shifts }) => shifts.sendReminders()))).sort()).toEqual([0, 3]);
  for (const person of people) expect(await newsOf(app, person)).toEqual(['shift.news.reminder']);
});
