import { expect } from 'vitest';
import { test } from '../support/app.ts';

test('a member edits their own profile, and a blank clears a field', async ({ site, given, app }) => {
  const person = await given.person({ phone: '555 0100', languages: ['eu'] });
  const form = await (await site.as(person)).open(`/people/${person.id}/edit`);
  const page = await form.submit({ phone: '', city: 'Leeds', 'birthday.day': '29', 'birthday.month': '02' });

  expect(await app.people.get(person.id)).toMatchObject({
    phone: null,
    city: 'Leeds',
    birthday: '02-29',
    languages: ['eu'],
  });
  expect(page.texts('#history .prose-text')).toEqual([
    'Phone: 555 0100 → (none)',
    'City: (none) → Leeds',
    'Birthday: (none) → 29 February',
  ]);
});

test('a suspension ends access at the next request, and its reason is for those who manage people', async ({
  site,
  given,
}) => {
  const person = await given.person();
  const [staff, suspended, member] = [
    await site.as(await given.person({ role: 'PeopleAdmin' })),
    await site.as(person),
    await site.as(await given.person()),
  ];

  const page = await (await staff.open(`/people/${person.id}/suspend`)).submit({ reason: 'A private matter' });
  expect(page.text).toContain('A private matter');
  expect([(await suspended.open('/tasks')).title, (await suspended.api('GET /me')).status]).toEqual(['Sign in', 401]);

  const seen = [
    (await member.open(page.url)).text,
    (await member.api(`GET /people/${person.id}`)).body,
    (await member.api('GET /people')).body,
  ];
  expect(JSON.stringify(seen)).not.toContain('A private matter');
});

test('deleted people are known only to those who manage people, who can restore them', async ({ site, given }) => {
  const { id } = await given.person({ name: 'Ana' });
  const [staff, member] = [
    await site.as(await given.person({ role: 'PeopleAdmin' })),
    await site.as(await given.person()),
  ];
  await (await staff.open(`/people/${id}/delete`)).submit();

  expect([
    (await member.open(`/people/${id}`)).status,
    (await member.api('GET /people?status=deleted')).status,
  ]).toEqual([404, 403]);
  expect((await staff.open('/people?status=deleted')).rows).toEqual(['Ana']);
  expect((await (await staff.open(`/people/${id}`)).press('/restore')).notice).toBe('Restored “Ana”.');
});

test("an Admin's record is out of a PeopleAdmin's reach", async ({ site, given }) => {
  const [{ id }] = [await given.admin(), await given.admin()];
  const { api } = await site.as(await given.person({ role: 'PeopleAdmin' }));

  expect((await api('POST /people', { name: 'Ana', email: 'ana@example.org' })).status).toBe(201);
  expect((await api(`PATCH /people/${id}`, { email: 'mine@example.org' })).status).toBe(403);
  expect((await api(`POST /people/${id}/suspend`, { reason: 'Coup' })).status).toBe(403);
  expect((await api(`DELETE /people/${id}`)).status).toBe(403);
});
