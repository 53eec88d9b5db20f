import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { givenRota, hours } from './given.ts';

const file = (...lines) => ({
  file: { name: 'shifts.csv', content: Buffer.from(lines.join('\n')).toString('base64') },
});
const causes = ({ rows }) =>
  rows
    .filter(({ outcome }) => outcome === 'refused')
    .map(({ number, issues }) => [number, ...issues.map(({ code }) => code)]);

test("a coordinator's own sheet loads, makes its new rotas, and loads again without change", async ({ app, given }) => {
  const { event, team } = await givenRota({ app, given });
  const sheet = (places) =>
    file(
      'Area;Team;Date;From;To;People',
      `gate;;13/03/2030;9 am;1:30 PM;${places}`,
      `Bar;${team.name};13/03/2030;22.00;2h;3`,
      'Bar;;13/03/2030;22.00;2h;3',
    );

  expect((await app.spreadsheets.importNow(null, 'shifts', sheet(2))).counts).toMatchObject({ created: 3, refused: 0 });

  expect(await app.shifts.schedule(event.id)).toMatchObject([
    {
      rotaName: 'Gate',
      startsAt: '2030-03-13T08:00:00.000Z',
      endsAt: '2030-03-13T12:30:00.000Z',
      minimum: 2,
      maximum: 2,
    },
    ...Array(2).fill({
      rotaName: 'Bar',
      title: 'Bar',
      startsAt: '2030-03-13T21:00:00.000Z',
      endsAt: '2030-03-14T01:00:00.000Z',
    }),
  ]);
  expect((await app.spreadsheets.importNow(null, 'shifts', sheet(1))).counts).toEqual({
    created: 0,
    updated: 1,
    unchanged: 2,
    refused: 0,
  });
});

test.for(['csv', 'xlsx'])(
  'an export as %s loads again without change, also once the event is over',
  async (format, { app, given, clock }) => {
    const { shift } = await givenRota({ app, given });
    await shift({ notes: '=1+1', ...hours(9, 45) });
    await shift({ startsAt: '2030-10-27T01:30:00.000Z', endsAt: '2030-10-27T05:00:00.000Z' });
    clock.advance({ days: 400 });
    const { content } = await app.spreadsheets.exportAll('shifts', { format, language: 'tr' });

    const { counts } = await app.spreadsheets.preview('shifts', {
      file: { content: Buffer.from(content).toString('base64') },
    });

    expect(counts).toEqual({ created: 0, updated: 0, unchanged: 2, refused: 0 });
  },
);

test('a bad row is named with its cause, and nothing is saved', async ({ app, given }) => {
  const { event } = await givenRota({ app, given });
  const preview = await app.spreadsheets.importNow(
    null,
    'shifts',
    file(
      'Event,Rota,Date,Start,End,Min,Max',
      'Spring fair,Gate,2030-03-10,09:00,12:00,1,2',
      'Autumn fair,Gate,2030-03-10,09:00,12:00,1,2',
      ',Bar,2030-03-10,09:00,12:00,1,2',
      ',Gate,2030-03-10,25:00,12:00,1,2',
      ',Gate,2020-03-10,09:00,12:00,1,2',
      ',Gate,2030-03-11,09:00,12:00,3,2',
      ',Gate,,09:00,12:00,1,2',
    ),
  );

  expect(causes(preview)).toEqual([
    [3, 'cell.noSuchEvent'],
    [4, 'cell.rotaNeedsTeam'],
    [5, 'cell.notATime'],
    [6, 'shift.inThePast'],
    [7, 'shift.maximumBelowMinimum'],
    [8, 'validation.required'],
  ]);
  expect(await app.shifts.schedule(event.id)).toEqual([]);
});
