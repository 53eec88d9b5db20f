import sharp from 'sharp';
import { expect } from 'vitest';
import { invalid, test } from '../support/app.ts';
import { csrfOf } from '../support/routes.ts';

const details = { name: 'Ana', email: 'hidden@example.org', phone: '555 0100', city: 'Zamora', birthday: '02-29' };
const everything = (audience) => ({ email: audience, phone: audience, city: audience, birthday: audience });

test.for([
  ['board', [true, false, false, false]],
  ['coordinators', [true, true, false, false]],
  ['teammates', [true, true, true, false]],
  ['members', [true, true, true, true]],
])(
  'details for the %s are shown to that audience and no other, wherever one looks',
  async ([audience, expected], { app, given, site }) => {
    const [ana, ...readers] = [
      await given.person(details),
      await given.person({ role: 'Board' }),
      await given.person(),
      await given.person(),
      await given.person(),
    ];
    await given.team({ coordinators: [readers[1]] });
    await given.team({ members: [ana, readers[2]] });
    await app.people.setAudiences(ana.id, ana.id, everything(audience));

    for (const [index, reader] of readers.entries()) {
      const { open, api, request } = await site.as(reader);
      const shows = (content) => /hidden@|555 0100|Zamora|02-29|29 February/.test(JSON.stringify(content));
      const seen = [
        shows((await open(`/people/${ana.id}`)).text),
        shows((await open('/people')).text),
        shows((await request({ url: '/people?export=csv' })).body),
        shows((await api(`GET /people/${ana.id}`)).body),
        shows((await api('GET /people')).body),
        (await api('GET /people?search=zamora')).body.total === 1,
        (await open('/people?search=hidden')).rows.length === 1,
        (await api('GET /people?sort=email')).body.rows[0].id === ana.id,
      ];
      expect([index, seen]).toEqual([index, Array(seen.length).fill(expected[index])]);
      expect(shows((await request({ url: '/pickers/person?field=a&a.search=ana' })).body)).toBe(audience === 'members');
    }
  },
);

test("the store and the table agree on a viewer's searches and sorts", async ({ app, given }) => {
  const people = [];
  for (const [index, audience] of ['board', 'teammates', 'members', 'coordinators', 'teammates'].entries()) {
    people.push(
      await app.people.setAudiences(null, (await given.person({ city: `City ${9 - index}` })).id, everything(audience)),
    );
  }
  for (const audience of ['members', 'coordinators']) {
    const viewer = { id: people[0].id, audience, teammateIds: new Set([people[1].id]) };
    for (const query of [{ sort: 'city' }, { sort: 'email', order: 'desc' }, { search: 'city' }]) {
      const list = () => app.people.directory(viewer, query);
      expect(await list()).toEqual(await app.unitOfWork(list));
    }
  }
});

test('a staff view of private details is logged for the person to see, and other views are not', async ({
  given,
  site,
}) => {
  const [ana, open] = [await given.person(details), await given.person()];
  const [staff, member] = [
    await site.as(await given.person({ name: 'Bea', role: 'PeopleAdmin' })),
    await site.as(open),
  ];
  await member.open(`/people/${ana.id}`);
  for (const url of [`/people/${ana.id}`, `/people/${open.id}`, '/people']) await staff.open(url);

  expect((await (await site.as(ana)).open('/me/staff-views')).rows).toEqual(['Bea', 'Bea']);
  expect((await member.api('GET /me/staff-views')).body.total).toBe(0);
});

test('an uploaded picture is made square and small, and loses its metadata', async ({ given, site }) => {
  const { id } = await given.person();
  const ana = await site.as({ id });
  const photo = await sharp({ create: { width: 900, height: 600, channels: 3, background: 'teal' } })
    .withExif({ IFD0: { Artist: 'Secret' } })
    .jpeg()
    .toBuffer();
  async function upload(bytes) {
    const payload = new FormData();
    payload.set('_csrf', await csrfOf(ana));
    payload.set('picture', new Blob([bytes]), 'me.jpg');
    return ana.request({ method: 'POST', url: `/people/${id}/picture`, payload });
  }

  expect((await upload(Buffer.alloc(8 * 1024 * 1024 + 1))).body).toContain('Choose a file of at most 8 MB.');
  expect((await upload(photo)).statusCode).toBe(303);
  const { rawPayload } = await ana.request({
    url: (await ana.open('/me')).document.querySelector('main img').getAttribute('src'),
  });
  expect(await sharp(rawPayload).metadata()).toMatchObject({ format: 'webp', width: 256, height: 256 });
  expect(rawPayload.includes('Secret')).toBe(false);
});

test('what is not a whole picture is refused', async ({ app, given }) => {
  const { id } = await given.person();
  const png = await sharp({ create: { width: 300, height: 300, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  for (const file of [
    Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
    png.subarray(0, 200),
  ]) {
    await expect(
      app.people.setPicture(id, id, { picture: { content: file.toString('base64') } }),
    ).rejects.toMatchObject(invalid({ picture: 'validation.picture' }));
  }
});
