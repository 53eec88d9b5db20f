import { expect } from 'vitest';
import { test } from '../support/app.ts';

test('the directory is filtered by what each domain contributes', async ({ app, given, site }) => {
  const admin = await given.admin({ name: 'Admin' });
  const [ana, bo, cy] = [
    await given.person({ name: 'Ana' }),
    await given.person({ name: 'Bo' }),
    await given.person({ name: 'Cy' }),
  ];
  const team = await given.team({ members: [ana, bo] });
  const height = await app.register.createField(null, { name: 'Height', type: 'number' });
  for (const [{ id }, value] of [
    [ana, 9],
    [bo, 170],
    [cy, 80],
  ])
    await app.register.update(null, id, { values: { [height.id]: value } });
  await app.register.addTag(null, cy.id, 'Driver');
  for (const { id } of [admin, bo]) await app.identity.setPassword(null, id, { newPassword: 'correct horse' });
  const document = await app.consent.create(null, { title: 'Rules', text: 'Be kind.', teamId: team.id });
  await app.consent.sign(ana.id, document.id, { edition: 1 });
  const { id } = await app.governance.apply(ana.id, { tier: 'voting', motivation: 'Keen' });
  await app.governance.decide(admin.id, id, { outcome: 'approved', meetingOn: '2030-03-01' });
  await app.people.suspend(null, cy.id, { reason: 'Test' });
  const { open } = await site.as(admin);

  for (const [query, names] of Object.entries({
    [`if.team=${team.id}`]: 'Ana,Bo',
    'if.tier=voting': 'Ana',
    'if.tag=driver': 'Cy',
    'if.status=suspended': 'Cy',
    'if.signedIn=never': 'Ana,Cy',
    [`if.unsigned=${document.id}`]: 'Bo',
    [`if.field-${height.id}=10..`]: 'Bo,Cy',
    [`if.team=${team.id}&if.signedIn=never`]: 'Ana',
    [`sort=${height.id}`]: 'Ana,Cy,Bo,Admin',
    [`sort=${height.id}&order=desc`]: 'Bo,Cy,Ana,Admin',
  }))
    expect((await open(`/people?${query}`)).rows.join(), query).toBe(names);
  expect((await open(`/documents/${document.id}`)).text).toMatch(/Not signed yet: 1 BBo /);
  expect(await open(`/people?if.field-${height.id}=tall`)).toMatchObject({
    status: 422,
    text: expect.stringContaining('Height: Give a number'),
  });
});

test('a filter is saved as a segment, which follows the facts', async ({ app, given, site }) => {
  const browser = await site.as(await given.person({ role: 'Board' }));
  const [ana, bo] = [await given.person({ name: 'Ana' }), await given.person({ name: 'Bo' })];
  await app.register.addTag(null, ana.id, 'driver');
  const offer = (await browser.open('/people?if.tag=driver')).document.querySelector('[href^="/segments/new"]');

  const saved = await (await browser.open(offer.getAttribute('href'))).submit({ name: 'Drivers' });
  expect(saved.rows).toEqual(['Ana']);
  await app.register.addTag(null, bo.id, 'driver');
  expect((await browser.open(saved.url)).rows).toEqual(['Ana', 'Bo']);
  expect((await browser.open('/segments')).text).toContain('Drivers Tag: driver');
});

test('a condition that is not open to the reader is refused, and never passed over', async ({ app, given, site }) => {
  const [lead, ana] = [await given.person(), await given.person()];
  const [own, hidden] = [
    await given.team({ coordinators: [lead] }),
    await given.team({ joining: 'hidden', members: [ana] }),
  ];
  await app.register.addTag(null, ana.id, 'driver');
  const [secret, open] = [
    await app.segments.create(null, { name: 'A', criteria: { team: hidden.id } }),
    await app.segments.create(null, { name: 'B', criteria: { team: own.id } }),
  ];
  const { api } = await site.as(lead);

  for (const where of [`team%3D${hidden.id}`, 'tag%3Ddriver', 'signedIn%3Dnever', 'nothing%3Dx'])
    expect((await api(`GET /people?where=${where}`)).status, where).toBe(422);
  expect((await api('GET /segments')).body.rows).toMatchObject([{ name: 'B' }]);
  expect((await api(`GET /people?segment=${secret.id}`)).status).toBe(404);
  expect((await (await site.as(ana)).api(`GET /people?segment=${open.id}`)).status).toBe(404);
  expect(JSON.stringify((await api('GET /conditions')).body)).not.toContain(hidden.id);
});
