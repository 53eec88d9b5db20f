import { expect } from 'vitest';
import { invalid, tally, test } from '../support/app.ts';

const audiences = ['members', 'teammates', 'coordinators', 'board', 'medical'];

test('pages, API, search, filter, sort, export and history all keep to the audiences', async ({ app, given, site }) => {
  const [zoe, mate, lead] = [await given.person({ name: 'Zoe' }), await given.person(), await given.person()];
  await given.team({ members: [zoe, mate] });
  await given.team({ coordinators: [lead] });
  const fields = [];
  for (const audience of audiences)
    fields.push(
      await app.register.createField(null, { name: audience, type: 'text', audience, searchable: true, listed: true }),
    );
  await app.register.update(null, zoe.id, {
    memberNumber: 'secretnumber',
    values: Object.fromEntries(fields.map(({ id, name }) => [id, `secret${name}`])),
  });
  const secretsIn = (text) => [...audiences, 'number'].filter((name) => text.includes(`secret${name}`));

  for (const [reader, reads, filters] of [
    [await given.person(), ['members']],
    [mate, audiences.slice(0, 2), ['members']],
    [lead, audiences.slice(0, 3)],
    [await given.person({ role: 'Board' }), [...audiences.slice(0, 4), 'number'], audiences.slice(0, 4)],
    [await given.person({ role: 'MedicalOfficer' }), ['members', 'medical']],
    [zoe, [...audiences, 'number'], ['members']],
  ]) {
    const { open, api, request } = await site.as(reader);
    const listed = async (query) => (await api(`GET /people?${query}`)).body.rows?.[0]?.id === zoe.id;
    const among = async (holds) =>
      (await Promise.all(fields.map(async (field) => ((await holds(field)) ? field.name : [])))).flat();
    const ofFields = reads.filter((name) => name !== 'number');

    expect(secretsIn((await open(`/people/${zoe.id}`)).text)).toEqual(reads);
    expect(secretsIn(JSON.stringify((await api(`GET /people/${zoe.id}/entry`)).body))).toEqual(reads);
    expect(secretsIn((await request({ method: 'GET', url: '/people?export=csv' })).body)).toEqual(reads);
    expect(reads).toEqual(
      expect.arrayContaining(secretsIn((await open('/people')).text + (await open('/audit')).text)),
    );
    expect(await among(({ name }) => listed(`search=secret${name}`))).toEqual(ofFields);
    expect(await listed('search=secretnumber')).toBe(reads.includes('number'));
    expect(await among(({ id }) => listed(`sort=${id}`))).toEqual(ofFields);
    expect(await among(({ id }) => listed(`where=field-${id}%3Dsecret`))).toEqual(filters ?? ofFields);
  }
});

test('a form has each type of field, and keeps what was typed', async ({ app, given, site }) => {
  const [admin, { id }] = [await site.as(await given.admin()), await given.person()];
  const typed = {
    text: '<b>Hi</b>',
    number: '1.5',
    date: '2030-01-31',
    yesNo: 'false',
    choice: 'B',
    choices: ['A', 'B'],
  };
  for (const type of Object.keys(typed))
    await (await admin.open('/fields/new')).submit({ name: type, type, choices: 'A, B' });
  const ids = Object.fromEntries((await app.register.fields()).map((field) => [field.name, field.id]));
  const sent = Object.fromEntries(Object.entries(typed).map(([type, value]) => [ids[type], value]));

  const refused = await (await admin.open(`/people/${id}/entry`)).submit({ ...sent, [ids.number]: '1,000' });
  expect(Object.keys(refused.errors)).toEqual([ids.number]);
  expect((await refused.submit({ [ids.number]: '1.5', memberNumber: '7' })).text).toContain('<b>Hi</b>');
  expect((await admin.open(`/people/${id}/entry`)).values()).toMatchObject({ ...sent, memberNumber: '7' });
  expect((await app.register.all())[0].values).toMatchObject({ [ids.number]: 1.5, [ids.yesNo]: false });
});

test('a member changes only what is theirs to change', async ({ app, given, site }) => {
  const ana = await given.person();
  const own = await app.register.createField(null, { name: 'Diet', type: 'text', memberEditable: true });
  const staff = await app.register.createField(null, { name: 'Key', type: 'yesNo' });
  const medical = await app.register.createField(null, { name: 'Medical', type: 'text', audience: 'medical' });
  const statusOf = async (reader, changes, { id } = ana) =>
    (await (await site.as(reader)).api(`PATCH /people/${id}/entry`, changes)).status;
  const [board, officer] = [await given.person({ role: 'Board' }), await given.person({ role: 'MedicalOfficer' })];

  expect(await statusOf(ana, { street: 'High St', values: { [own.id]: 'Vegan' } })).toBe(200);
  for (const changes of [{ memberNumber: '1' }, { tags: ['vip'] }, { values: { [staff.id]: true } }]) {
    expect([await statusOf(ana, changes), await statusOf(officer, changes), await statusOf(board, changes)]).toEqual([
      403, 403, 200,
    ]);
  }
  const secret = { values: { [medical.id]: 'Asthma' } };
  expect([await statusOf(board, secret), await statusOf(officer, secret)]).toEqual([403, 200]);
  expect(await statusOf(board, { street: 'Low St' }, await given.admin())).toBe(403);
});

test('a used field keeps its type and choices, and a retired one its values', async ({ app, given, site }) => {
  const ana = await given.person();
  const { id } = await app.register.createField(null, { name: 'Size', type: 'choice', choices: ['S', 'M'] });
  await app.register.update(null, ana.id, { values: { [id]: 'S' } });
  const valuesOf = async () => (await (await site.as(ana)).api(`GET /people/${ana.id}/entry`)).body.values;

  await expect(app.register.updateField(null, id, { type: 'text' })).rejects.toMatchObject({
    code: 'field.typeFrozen',
  });
  await expect(app.register.updateField(null, id, { choices: ['M'] })).rejects.toMatchObject({
    code: 'field.choiceInUse',
  });
  await app.register.retireField(null, id);
  await app.register.update(null, ana.id, { street: 'High St' });
  expect(await valuesOf()).toEqual({});
  await app.register.restoreField(null, id);
  expect(await valuesOf()).toEqual({ [id]: 'S' });
});

test('a required field is asked of newcomers, cannot be cleared, and blocks nothing else', async ({ app, site }) => {
  const nico = await app.people.register({ name: 'Nico', email: 'nico@example.org', city: 'Leeds', bio: 'Hello' });
  const { id } = await app.register.createField(null, {
    name: 'Diet',
    type: 'text',
    required: true,
    memberEditable: true,
  });
  const browser = await site.as(nico);

  await app.register.update(null, nico.id, { street: 'High St' });
  expect((await browser.open('/welcome')).text).toContain('Fill in: Diet');
  await expect(app.onboarding.requestReview(nico.id)).rejects.toMatchObject({ code: 'onboarding.stepsLeft' });
  await (await browser.open(`/people/${nico.id}/entry`)).submit({ [id]: 'Vegan' });
  expect((await app.onboarding.requestReview(nico.id)).status).toBe('review');
  await expect(app.register.update(null, nico.id, { values: { [id]: null } })).rejects.toMatchObject(
    invalid({ [id]: 'validation.required' }),
  );
});

test('of several who take one member number at once, one gets it', async ({ app, given }) => {
  const rivals = [await given.person(), await given.person(), await given.person()];
  expect(await tally(rivals.map(({ id }) => app.register.update(null, id, { memberNumber: 'A-1' })))).toEqual({
    ok: 1,
    'register.numberTaken': 2,
  });
});

test('each further contact detail has its own audience', async ({ given, site }) => {
  const ana = await given.person();
  const [own, other] = [await site.as(ana), await site.as(await given.person())];
  await (await own.open(`/people/${ana.id}/contacts/new`)).submit({
    label: 'Web',
    value: 'javascript:open',
    audience: 'members',
  });
  const page = await (await own.open(`/people/${ana.id}/contacts/new`)).submit({
    label: 'Signal',
    value: 'ana.01',
    audience: 'board',
  });

  const seen = await other.open(`/people/${ana.id}`);
  expect([
    seen.text.includes('javascript:open'),
    seen.text.includes('ana.01'),
    seen.document.querySelector('[href^=javascript]'),
  ]).toEqual([true, false, null]);
  await page.press('/0/remove?version=2');
  await page.press('/1/remove?version=2');
  expect((await own.api(`GET /people/${ana.id}/entry`)).body.contacts).toMatchObject([{ label: 'Signal' }]);
});

test("notes and tags are hidden from their subject's pages, even on the board, and are in their download", async ({
  app,
  given,
  site,
}) => {
  const [ana, tom] = [await given.person({ role: 'Board' }), await given.person({ name: 'Tom Author', role: 'Board' })];
  const [own, staff] = [await site.as(ana), await site.as(tom)];
  await (await staff.open(`/people/${ana.id}/tags`)).submit({ tags: 'Tardy' });

  expect((await (await staff.open(`/people/${ana.id}/notes/new`)).submit({ text: 'Owes a key' })).text).toMatch(
    /tardy.*Owes a key.*Tom Author/,
  );
  for (const url of [`/people/${ana.id}`, '/audit']) expect((await own.open(url)).text).not.toMatch(/tardy|Owes a key/);
  expect((await own.api(`GET /people/${ana.id}/notes`)).status).toBe(403);
  expect((await own.open('/people?if.tag=tardy')).rows).toEqual([]);
  expect((await app.privacy.exportFor(ana.id, ana.id)).domains.register).toMatchObject({
    entry: { tags: ['tardy'] },
    notes: [{ text: 'Owes a key' }],
  });
});

test('a person is told of staff who were shown what only their role lets them read', async ({
  app,
  given,
  site,
  clock,
}) => {
  const [ana, bo] = [await given.person(), await given.person()];
  const [board, officer, admin] = [
    await given.person({ role: 'Board' }),
    await given.person({ role: 'MedicalOfficer' }),
    await given.admin(),
  ];
  const field = (name, audience) => app.register.createField(null, { name, type: 'text', audience });
  const [medical, shirt] = [await field('Medical', 'medical'), await field('Shirt', 'members')];
  await app.register.update(null, ana.id, { memberNumber: '1', values: { [medical.id]: 'Asthma', [shirt.id]: 'M' } });
  const count = async () => (await app.people.staffViews(ana.id)).total;
  async function notedFor(reader, ...urls) {
    const [{ request }, noted] = [await site.as(reader), []];
    for (const url of urls) {
      clock.advance({ minutes: 1 });
      const before = await count();
      expect((await request({ method: 'GET', url })).statusCode).toBe(200);
      noted.push((await count()) - before);
    }
    return noted;
  }
  const doors = ['/people', `/people/${ana.id}`, '/people?export=csv'];

  for (const reader of [ana, bo, board]) expect(await notedFor(reader, ...doors)).toEqual([0, 0, 0]);
  expect(await notedFor(officer, ...doors)).toEqual([0, 1, 1]);
  await app.register.updateField(null, medical.id, { listed: true });
  expect(await notedFor(officer, '/people')).toEqual([1]);
  await app.register.update(null, ana.id, { street: 'High St' });
  expect(await notedFor(board, ...doors)).toEqual([0, 1, 1]);
  expect(await notedFor(admin, `/duplicates/${bo.id}/${ana.id}`)).toEqual([1]);

  const { api } = await site.as(admin);
  for (const read of [
    () => api(`GET /people/${ana.id}/entry`),
    () => api('POST /merges/preview', { survivorId: bo.id, duplicateId: ana.id }),
    () => app.privacy.exportFor(admin.id, ana.id),
  ]) {
    clock.advance({ minutes: 1 });
    await read();
    expect((await app.people.staffViews(ana.id)).rows[0]).toMatchObject({ viewerId: admin.id, at: clock.now() });
  }
});
