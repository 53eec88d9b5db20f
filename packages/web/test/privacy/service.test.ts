import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { details, liveALife } from './planting.ts';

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
  sql,
}) => {
  const { id, browser } = await liveALife({ app, given, site, sql });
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

test("an Admin's download of someone's data has none of their votes, and counts as a view", async ({
  app,
  given,
  site,
}) => {
  const [admin, voter] = [await given.admin(), await given.person({ role: 'Board', phone: '555 0100 200' })];
  const { id } = await app.governance.apply(admin.id, { tier: 'voting', motivation: 'To help' });
  await app.governance.vote(voter.id, id, { choice: 'abstain' });
  const [asAdmin, asVoter] = [await site.as(admin), await site.as(voter)];
  const data = `/people/${voter.id}/data`;

  for (const url of [data, `/people/${admin.id}/data`, '/audit-entries', `/applications/${id}`]) {
    const { body, status } = await asAdmin.api(`GET ${url}`);
    expect([status, JSON.stringify(body).includes('abstain')]).toEqual([200, false]);
  }
  expect((await asAdmin.request({ url: data })).body).not.toContain('abstain');
  expect((await asVoter.request({ url: data })).body).toContain('abstain');
  expect((await app.people.staffViews(voter.id)).rows.map(({ viewerId }) => viewerId)).toEqual([admin.id, admin.id]);
});

test('an applicant who reads the audit log does not learn who voted on them', async ({ app, given, site }) => {
  const [admin, voter] = [await given.admin(), await given.person({ role: 'Board' })];
  for (const applicant of [admin, await given.person()]) {
    const { id } = await app.governance.apply(applicant.id, { tier: 'voting', motivation: 'To help' });
    await app.governance.vote(voter.id, id, { choice: 'no' });
  }

  async function votesSeenBy(person) {
    const { api, open } = await site.as(person);
    const { body } = await api(`GET /people/${voter.id}/data`);
    return [
      (await api('GET /audit-entries?action=application.voted')).body.total,
      (await open('/audit')).text.match(/Vote cast/g).length,
      body.domains.audit.byYou.filter(({ action }) => action === 'application.voted').length,
    ];
  }

  expect([await votesSeenBy(admin), await votesSeenBy(voter)]).toEqual([
    [1, 1, 1],
    [2, 2, 2],
  ]);
});
