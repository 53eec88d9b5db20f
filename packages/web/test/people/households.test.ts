import { expect } from 'vitest';
import { invalid, test } from '../support/app.ts';

test('someone with no address is a member like any other, and cannot sign in', async ({ app, given, site }) => {
  const admin = await site.as(await given.admin());
  for (const name of ['Kit', 'Lou']) await (await admin.open('/people/new')).submit({ name });
  const [kit] = (await app.people.list({ search: 'Kit' })).rows;
  const team = await given.team({ members: [kit] });

  expect((await admin.open(`/teams/${team.id}`)).text).toContain('Kit');
  for (const url of ['/people', `/people/${kit.id}`, `/people/${kit.id}/edit`])
    expect((await admin.request({ method: 'GET', url })).body).not.toContain('none.invalid');
  const { text } = await admin.open(`/people/${kit.id}`);
  expect([text.includes('cannot sign in'), /Invite|Password link/.test(text)]).toEqual([true, false]);
  expect((await admin.open('/people?if.mailbox=none')).rows).toEqual(['Kit', 'Lou']);
  for (const attempt of [() => app.identity.invite(null, kit.id), () => app.identity.issuePasswordLink(null, kit.id)]) {
    await expect(attempt()).rejects.toMatchObject(invalid({ personId: 'person.hasNoAddress' }));
  }
  expect((await (await admin.open(`/people/${kit.id}/edit`)).submit({ city: 'York' })).text).toContain('York');
});

test("a household's mail goes to its address, says whom it is for, and follows that address", async ({
  app,
  given,
  sql,
}) => {
  const ida = await given.person({ email: 'family@example.org' });
  const [jo] = await app.people.enrol(null, [{ name: 'Jo', householdEmail: 'Family@example.org' }]);
  await app.tasks.create(ida.id, { title: 'Sweep', assigneeId: jo.id });

  const [message] = await sql`select address, content from mail.messages where person_id = ${jo.id}`;
  expect([message.address, message.content.paragraphs[0]]).toEqual([
    ida.email,
    { key: 'mail.forPerson', params: { name: { person: jo.id } } },
  ]);
  expect((await app.people.findByEmail(ida.email)).id).toBe(ida.id);
  await app.people.update(null, ida.id, { email: 'moved@example.org' });
  expect((await app.people.get(jo.id)).householdEmail).toBe('moved@example.org');
});

test('giving someone an address is guarded like changing one', async ({ app, given, site }) => {
  const [kit] = await app.people.enrol(null, [{ name: 'Kit' }]);
  await app.roles.grant(null, { personId: kit.id, role: 'Board' });
  const { api } = await site.as(await given.person({ role: 'PeopleAdmin' }));

  expect((await api(`PATCH /people/${kit.id}`, { email: 'mine@example.org' })).body.code).toBe(
    'person.addressNotYours',
  );
  expect((await api('POST /people', { name: 'Lou', email: null })).body).toMatchObject({ name: 'Lou', email: null });
});

test('what stands in for an address is in no history, download or erased record', async ({
  app,
  given,
  site,
  clock,
}) => {
  const admin = await given.admin();
  const [kit, twin, lou, max] = await app.people.enrol(
    null,
    ['Kit', 'Kit', 'Lou', 'Max'].map((name) => ({ name })),
  );
  await app.duplicates.merge(null, { survivorId: kit.id, duplicateId: twin.id });
  await app.people.update(null, lou.id, { email: 'lou@example.org' });
  await app.privacy.requestErasure(null, max.id);
  clock.advance({ days: 30 });
  await app.privacy.eraseDue();
  const { api, open, request } = await site.as(admin);

  expect((await open(`/people/${lou.id}`)).text).toMatch(/Email:[^@]*lou@example.org/);
  const pages = [kit, lou, max].flatMap(({ id }) => [`/people/${id}`, `/people/${id}/data`]);
  for (const url of ['/audit', '/audit?export=csv', ...pages]) {
    const { statusCode, body } = await request({ method: 'GET', url });
    expect([statusCode, body.match(/\w+\.invalid/g)], url).toEqual([200, null]);
  }
  for (const { id } of [twin, max]) expect((await api(`GET /people/${id}`)).body.email).toBeNull();
  expect((await api('POST /people', { name: 'Typed', email: 'typed@none.invalid' })).status).toBe(422);
  expect((await api(`PUT /people/${kit.id}/household`, { householdEmail: kit.email })).status).toBe(422);
});
