import { allRows } from '@guildhall/application/kernel';
import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { givenPeople, givenRota, hours, signUpAll } from './given.ts';

test('the totals that triggers keep say what the rows say, after every kind of change', async ({
  app,
  given,
  clock,
}) => {
  const { shifts } = app;
  const { event, rota, team, shift } = await givenRota({ app, given });
  const spare = await shifts.createRota(null, event.id, { name: 'Spare', teamId: team.id });
  const people = await givenPeople(app, 4);
  async function expectTrue() {
    for (const query of [{}, { rotaId: rota.id }]) {
      const rows = await allRows((paging) => shifts.list(event.id, { ...query, ...paging, search: 'Morning' }));
      expect((await shifts.list(event.id, { ...query, limit: 1 })).total).toBe(rows.length);
    }
    const { rows: each } = await shifts.hours({}, { except: [] });
    const sum = (name) => each.reduce((total, row) => total + row[name], 0);
    expect((await shifts.hours({ by: 'team' }, { except: [] })).rows).toEqual([
      { id: team.id, worked: sum('worked'), planned: sum('planned'), noShows: sum('noShows') },
    ]);
    // Naming the only team makes it add up the rows.
    for (const year of [undefined, 2029, 2030])
      expect(await shifts.hours({ year }, { except: [] })).toEqual(
        await shifts.hours({ year, teamId: team.id }, { except: [] }),
      );
  }

  const [first, second, third] = [
    await shift({ maximum: 3 }),
    await shift(hours(9, 14, 12)),
    await shift(hours(1, 2, 11)),
  ];
  await shifts.create(null, spare.id, { title: 'Morning', ...hours(9, 12), minimum: 1, maximum: 1 });
  const places = await signUpAll(app, people, first);
  await signUpAll(app, people.slice(0, 2), second);
  await signUpAll(app, people.slice(3), third);
  const entry = { teamId: team.id, workedOn: '2029-12-31', hours: 2, reason: 'Painting' };
  const [added, reported] = [
    await shifts.addHours(null, { ...entry, personId: people[0].id }),
    await shifts.reportHours(people[1].id, entry),
  ];
  const changes = [
    () => shifts.withdrawSignUp(people[0].id, places[0].id),
    () => shifts.update(null, second.id, hours(8, 15, 12)),
    () => shifts.cancel(null, third.id),
    () => shifts.deleteRota(null, spare.id),
    () => shifts.decideHours(null, reported.id, 'approved'),
    () => shifts.deleteHours(null, added.id),
    () => clock.advance({ days: 10 }),
    () => shifts.markNoShow(null, places[1].id),
  ];
  for (const change of changes) {
    await expectTrue();
    await change();
  }
  await expectTrue();
  expect(
    (await shifts.hours({}, { except: [] })).rows.map(({ worked, planned, noShows }) => [worked, planned, noShows]),
  ).toEqual([
    [180, 0, 0],
    [180, 0, 0],
    [120, 0, 1],
    [0, 420, 0],
  ]);
});
