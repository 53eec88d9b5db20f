import { expect } from 'vitest';
import { historyOf, invalid, tally, test } from '../support/app.ts';

const names = (page) => page.rows.map(({ name }) => name);

test('a person needs only a name and an address, and has no account', async ({ app }) => {
  const person = await app.people.create(null, { name: 'Ana', email: ' Ana@Example.org ' });

  expect(person).toMatchObject({ email: 'Ana@Example.org', phone: null, languages: [], status: 'active' });
  expect(await app.people.findByEmail('ana@EXAMPLE.org')).toEqual(person);
  expect(await app.identity.hasAccount(person.id)).toBe(false);
});

test('of several who take one address at once, in any case, one gets it', async ({ app }) => {
  const emails = ['ana@example.org', 'ANA@example.org', 'Ana@Example.org'];
  expect(await tally(emails.map((email) => app.people.create(null, { name: 'Ana', email })))).toEqual({
    ok: 1,
    'person.emailTaken': 2,
  });
});

test('a birthday has no year, and may be 29 February', async ({ app, given }) => {
  const { id } = await given.person({ birthday: '02-29' });
  for (const birthday of ['02-30', '13-01', '00-10', '1990-02-01']) {
    await expect(app.people.update(null, id, { birthday })).rejects.toMatchObject(
      invalid({ birthday: 'person.badBirthday' }),
    );
  }
});

test('search ignores case and accents, and looks in name, address and city', async ({ app, given }) => {
  await given.person({ name: 'Ana López', city: 'İzmir' });
  await given.person({ name: 'Işık Demir', email: 'light@example.org' });

  for (const [search, name] of [
    ['lopez', 'Ana López'],
    ['izmir ana', 'Ana López'],
    ['isik', 'Işık Demir'],
    ['IŞIK', 'Işık Demir'],
    ['light@', 'Işık Demir'],
  ]) {
    expect(names(await app.people.list({ search }))).toEqual([name]);
  }
});

test("names sort by the reader's alphabet", async ({ app, given }) => {
  for (const name of ['Ñu', 'Nube', 'Cem', 'Çağla']) await given.person({ name });

  expect(names(await app.people.list({ language: 'en' }))).toEqual(['Çağla', 'Cem', 'Ñu', 'Nube']);
  expect(names(await app.people.list({ language: 'es' }))).toEqual(['Çağla', 'Cem', 'Nube', 'Ñu']);
  expect(names(await app.people.list({ language: 'tr' }))).toEqual(['Cem', 'Çağla', 'Ñu', 'Nube']);
});

test('the store and the table give the same page for every query', async ({ app, given }) => {
  await app.setup.addSampleData(null);
  const twins = [
    await given.person({ name: 'Twin' }),
    await given.person({ name: 'Twin' }),
    await given.person({ name: 'Gone' }),
  ];
  await app.people.list({ sort: 'city' });
  await app.people.suspend(null, twins[0].id, { reason: 'Test' });
  await app.people.delete(null, twins[2].id);

  for (const sort of ['name', 'email', 'city', 'createdAt']) {
    for (const rest of [
      { language: 'tr', limit: 60 },
      { order: 'desc', offset: 3 },
      { search: 'or ÖR' },
      { status: 'suspended' },
      { status: 'deleted' },
    ]) {
      const list = () => app.people.list({ sort, ...rest });
      app.statements.length = 0;
      const cached = await list();
      expect(app.statements).toEqual([]);
      expect(cached).toEqual(await app.unitOfWork(list));
    }
  }
});

test('a rolled-back rename never reaches readers', async ({ app, given }) => {
  const { id } = await given.person({ name: 'Before' });
  const renamed = Promise.withResolvers();
  const mayFail = Promise.withResolvers();
  const attempt = app.unitOfWork(async () => {
    await app.people.update(null, id, { name: 'After' });
    renamed.resolve((await app.people.get(id)).name);
    await mayFail.promise;
  });

  expect(await renamed.promise, 'the unit sees its own write').toBe('After');
  expect((await app.people.get(id)).name).toBe('Before');
  mayFail.reject(new Error('Changed my mind'));
  await expect(attempt).rejects.toThrow('Changed my mind');
  expect((await app.people.get(id)).name).toBe('Before');
  expect(await historyOf(app, id)).toEqual(['person.created']);
});

test('suspending needs a reason, which the audit log keeps', async ({ app, given }) => {
  const { id } = await given.person();
  await expect(app.people.suspend(null, id, { reason: ' ' })).rejects.toMatchObject(
    invalid({ reason: 'validation.required' }),
  );

  await app.people.suspend(null, id, { reason: 'Unpaid dues' });
  await expect(app.people.suspend(null, id, { reason: 'Again' })).rejects.toMatchObject({
    code: 'person.alreadySuspended',
  });
  expect(await app.people.reinstate(null, id)).toMatchObject({ status: 'active', suspensionReason: null });
  expect((await app.audit.list({ search: 'DUES' })).rows).toMatchObject([
    { action: 'person.suspended', reason: 'Unpaid dues' },
  ]);
});

test('a deleted person leaves the directory and their teams, and comes back to both', async ({ app, given }) => {
  const person = await given.person({ name: 'Ana' });
  const team = await given.team({ members: [person] });
  await app.people.delete(null, person.id);

  await expect(app.people.get(person.id)).rejects.toThrow(`There is no person ${person.id}`);
  expect([names(await app.people.list()), names(await app.teams.members(team.id))]).toEqual([[], []]);
  expect(names(await app.people.list({ status: 'deleted' }))).toEqual(['Ana']);

  await app.people.restore(null, person.id);
  expect([names(await app.people.list()), names(await app.teams.members(team.id))]).toEqual([['Ana'], ['Ana']]);
});

test("a deleted person's address is free, and they cannot be restored while someone has it", async ({ app, given }) => {
  const { id, email } = await given.person();
  await app.people.delete(null, id);
  await given.person({ email });
  await expect(app.people.restore(null, id)).rejects.toMatchObject({ code: 'person.emailTaken' });
});
