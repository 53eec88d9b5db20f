import { expect } from 'vitest';
import { test } from '../support/app.ts';

const details = {
  name: 'Zerelda Quillfeather',
  email: 'zq.main@example.org',
  phone: '+34 600 123 987',
  city: 'Zamora',
  bio: 'A private life',
};
const traces = /zerelda|quillfeather|zq\.(main|other|old)@|600 123 987|Zamora|private life/i;

/** Someone who has done a bit of everything, and whom others have written about. */
async function liveALife({ app, given, site }) {
  const [person, other] = [
    await given.person({ ...details, email: 'zq.old@example.org', role: 'Board' }),
    await given.admin(),
  ];
  const { id } = person;
  const mention = `Call ${details.name.toUpperCase()}\non ${details.phone}, or ${details.email}`;
  await app.identity.invite(other.id, id);
  await app.people.update(other.id, id, { email: details.email });
  await app.people.addVerifiedAddress(id, 'zq.other@example.org');
  await app.identity.setPassword(id, id, { newPassword: 'correct horse' });
  await app.people.update(other.id, other.id, { bio: mention });
  await given.link('signUp', null, { name: details.name, email: 'zq.other@example.org' });

  const team = await given.team({ name: `${details.name}'s crew`, coordinators: [other], description: mention });
  await app.teams.approveRequest(other.id, (await app.teams.requestToJoin(id, team.id, { message: details.bio })).id, {
    reason: 'Zerelda is fine',
  });
  const task = await app.tasks.create(id, {
    title: `Thank ${details.name}`,
    description: mention,
    assigneeId: other.id,
  });
  await app.tasks.update(other.id, task.id, { description: 'Done' });
  const open = await app.tasks.create(other.id, { title: 'Open', assigneeId: id });
  const application = await app.governance.apply(id, { tier: 'voting', motivation: details.bio });
  await app.governance.decide(other.id, application.id, {
    outcome: 'approved',
    meetingOn: '2030-03-01',
    note: 'Zerelda is welcome',
  });
  await app.consent.sign(
    id,
    (await app.consent.create(other.id, { title: 'Rules', text: 'Be kind.', graceDays: 365 })).id,
    { edition: 1 },
  );

  const browser = await site.as(person);
  await browser.api(`PATCH /people/${id}`, { city: details.city }, { 'idempotency-key': 'k' });
  await (await site.as(other)).open(`/people/${id}`);
  return { id, other, open, browser };
}

async function tablesWithTraces(sql) {
  const tables =
    await sql`select schemaname as schema, tablename as name from pg_tables where schemaname not in ('pg_catalog', 'information_schema')`;
  const found = [];
  for (const { schema, name } of tables) {
    if (traces.test(JSON.stringify(await sql`select t::text from ${sql(schema)}.${sql(name)} t`)))
      found.push(`${schema}.${name}`);
  }
  return found;
}

test("after erasure, the person's name, addresses and phone are in no table and no store", async ({
  app,
  given,
  site,
  sql,
  clock,
}) => {
  const { id, other, open, browser } = await liveALife({ app, given, site });
  await (await browser.open(`/people/${id}/erasure`)).submit();
  clock.advance({ days: 30, minutes: -1 });
  await app.privacy.eraseDue();
  expect((await tablesWithTraces(sql)).length).toBeGreaterThan(8);

  clock.advance({ minutes: 1 });
  await Promise.all([app.privacy.eraseDue(), app.privacy.eraseDue()]);
  expect(await tablesWithTraces(sql)).toEqual([]);
  expect(await app.guildhall.stores.differences(), 'the stores hold what the tables hold').toEqual([]);
  expect((await app.audit.list({ action: 'person.erased' })).total).toBe(1);

  expect([(await app.tasks.get(open.id)).assigneeId, await app.roles.heldOrDue(id)]).toEqual([null, []]);
  await expect(app.people.restore(null, id)).rejects.toMatchObject({ code: 'person.isErased' });
  const admin = await site.as(other);
  for (const url of [
    '/audit?limit=100',
    '/notifications',
    '/applications?state=',
    '/join-requests?state=',
    '/mail',
    `/people/${id}`,
  ])
    expect((await admin.open(url)).status).toBe(200);
});

test('an erasure can be called off', async ({ app, given, site, clock }) => {
  const person = await given.person();
  await app.privacy.requestErasure(person.id, person.id);
  expect((await app.mail.list()).rows).toMatchObject([{ address: person.email }]);

  clock.advance({ days: 29 });
  await (await (await site.as(person)).open('/')).press('/erasure/cancel');
  clock.advance({ days: 2 });
  await app.privacy.eraseDue();
  expect(await app.people.get(person.id)).toMatchObject({ name: person.name, erasureDueAt: null });
});

test('of two Admins only one may leave', async ({ app, given }) => {
  const [first, second] = [await given.admin(), await given.admin()];
  await app.privacy.requestErasure(first.id, first.id);
  await expect(app.privacy.requestErasure(second.id, second.id)).rejects.toMatchObject({ code: 'role.lastAdmin' });
});

test('an erasure that fails does not hold up the others', async ({ app, given, clock }) => {
  const [admin, member] = [await given.admin(), await given.person()];
  for (const { id } of [admin, member]) await app.people.scheduleErasure(null, id, clock.now());

  await expect(app.privacy.eraseDue()).rejects.toMatchObject({ code: 'role.lastAdmin' });
  expect([Boolean(await app.people.find(admin.id)), await app.people.find(member.id)]).toEqual([true, undefined]);
});

test("an erasure cannot be used to blank out others' words, addresses or dates", async ({ app, given, clock }) => {
  const treasurer = await given.person({ name: 'Tess Treasurer', email: 'mary.ann@example.org' });
  const leavers = [
    await app.people.register({ name: 'of the', email: 'new@example.org' }),
    await given.person({ name: 'tess treasurer', email: 'ann@example.org', phone: '2030-04-01' }),
  ];
  const title = 'Tess Treasurer of the club, mary.ann@example.org or ann@example.org.uk';
  const { id } = await app.tasks.create(null, { title: 'Old', assigneeId: treasurer.id });
  await app.tasks.update(null, id, { title, dueOn: '2030-04-01' });
  for (const leaver of leavers) await app.privacy.requestErasure(leaver.id, leaver.id);
  await expect(app.people.update(null, leavers[1].id, { name: 'the club' })).rejects.toMatchObject({
    code: 'person.frozenForErasure',
  });
  clock.advance({ days: 30 });
  await app.privacy.eraseDue();

  expect((await app.audit.list({ action: 'person.erased' })).total).toBe(2);
  expect((await app.tasks.get(id)).title).toBe(title);
  expect((await app.audit.list({ subjectId: id })).rows[0].changes.map(({ after }) => after)).toEqual([
    title,
    '2030-04-01',
  ]);
});

test('the download has a part from every domain that holds personal data, and no secret', async ({
  app,
  given,
  site,
}) => {
  const { id, browser } = await liveALife({ app, given, site });
  const { headers, body } = await browser.request({ url: `/people/${id}/data` });
  const { domains } = JSON.parse(body);

  expect(headers['content-disposition']).toContain('personal-data.json');
  expect(Object.keys(domains)).toEqual(
    expect.arrayContaining([
      'audit',
      'people',
      'mail',
      'notifications',
      'roles',
      'identity',
      'governance',
      'teams',
      'consent',
      'tasks',
    ]),
  );
  expect(domains).toMatchObject({
    people: { profile: { phone: details.phone } },
    teams: { joinRequests: [{ message: details.bio }] },
    consent: { consents: [{ edition: 1 }] },
  });
  expect(body).not.toMatch(/scrypt|secretHash/);
});
