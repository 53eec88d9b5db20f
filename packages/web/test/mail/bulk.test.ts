import { expect } from 'vitest';
import { createGiven } from '../support/given.ts';
import { test } from '../support/mail.ts';
import { broadcast, crowd, report } from './given.ts';

const notice = (to) => ({ to, subject: { key: 'mail.title' }, paragraphs: [] });
const states = async (app) => (await app.mail.list({ order: 'asc' })).rows.map(({ state }) => state);

test('bulk mail is one job, reuses its connections, and leaves after what was queued behind it', async ({
  app,
  given,
  post,
  smtp,
  sql,
}) => {
  await broadcast(app, await crowd(app, 45));
  expect(await sql`select from jobs.job`).toHaveLength(1);
  await app.mail.queue([notice(await given.person())]);

  expect((await post()).map(({ subject }) => subject)).toEqual(['Outbox', ...Array(45).fill('Hello')]);
  expect(smtp.seen.connections).toBeLessThanOrEqual(4);
});

test('two instances send each message of a mailing once', async ({ instances, smtp }) => {
  await createGiven(instances[0]).person();
  await broadcast(instances[0], await crowd(instances[0], 35));
  await Promise.all([...instances, ...instances].map(({ mail }) => mail.deliverDue()));

  expect([smtp.received.length, new Set(smtp.received.map(({ recipients }) => recipients[0])).size]).toEqual([35, 35]);
});

const paced = test.extend({
  appOptions: ({ smtp }, use) => use({ smtp: { url: smtp.url, from: 'club@example.org', perHour: 60 } }),
});

paced(
  'bulk mail obeys the rate, saves none up while idle, and other mail does not wait',
  async ({ app, given, post, clock }) => {
    await broadcast(app, await crowd(app, 5));
    const counts = [(await post()).length, (await post()).length];
    for (const minutes of [0.5, 0.5, 600]) {
      clock.advance({ minutes });
      counts.push((await post()).length);
    }
    expect(counts).toEqual([1, 0, 0, 1, 1]);
    await app.mail.queue([notice(await given.person())]);
    expect(await post()).toMatchObject([{ subject: 'Outbox' }]);
  },
);

test('a quota in the middle of a mailing pauses it, and loses nothing', async ({ app, post, smtp, clock }) => {
  await broadcast(app, await crowd(app, 24));
  smtp.refusals.data = '550 5.4.5 Daily user sending limit exceeded.';
  await post();
  expect(await states(app)).toEqual(Array(24).fill('waiting'));

  delete smtp.refusals.data;
  clock.advance({ minutes: 1 });
  expect(await post()).toHaveLength(24);
});

test('the link and the one-click header unsubscribe from one category, with no sign-in', async ({
  app,
  given,
  post,
  site,
}) => {
  const ana = await given.person();
  await broadcast(app, [ana]);
  const [{ headers, text, html }] = await post();
  const header = (name) => headers.find(({ key }) => key === name).value;
  const url = new URL(header('list-unsubscribe').slice(1, -1));
  expect([header('list-unsubscribe-post'), text.includes(url.href), html.includes(url.href)]).toEqual([
    'List-Unsubscribe=One-Click',
    true,
    true,
  ]);

  const page = await site.anonymous().open(url.pathname);
  expect((await app.notifications.getSubscriptions(ana.id)).byMail, 'opening changes nothing').toContain('news');
  await broadcast(app, [ana]);
  expect((await page.submit()).text).toContain('no more mail in the category “News”');
  expect([await post(), await states(app)], 'mail that was already queued stays').toEqual([[], ['sent', 'optedOut']]);

  for (let round = 0; round < 2; round++) {
    await app.notifications.setSubscriptions(ana.id, { byMail: ['news', 'tasks'], inInbox: ['news'] });
    expect((await site.anonymous().post(url.pathname, { 'List-Unsubscribe': 'One-Click' })).statusCode).toBe(200);
    expect(await app.notifications.getSubscriptions(ana.id)).toEqual({
      byMail: ['tasks'],
      inInbox: ['requests', 'news'],
    });
  }
  const { rows } = await app.audit.list({ subjectId: ana.id, action: 'person.unsubscribed', limit: 100, order: 'asc' });
  expect(rows.filter(({ facts }) => facts.category === 'news').map(({ facts }) => facts.way)).toEqual([
    'link',
    'oneClick',
    'oneClick',
  ]);
  expect((await (await site.as(ana)).open(`/people/${ana.id}`)).text).toContain('The mailbox’s button');
  expect((await site.anonymous().post(url.pathname.replace('.news.', '.tasks.'), {})).statusCode).toBe(404);
});

test('mail and inbox are chosen apart, marketing starts off, and the older choice leaves these alone', async ({
  app,
  given,
}) => {
  const [ana, bo] = await crowd(app, 2);
  await app.notifications.setSubscriptions(bo.id, { byMail: ['marketing', 'news'], inInbox: [] });
  await app.notifications.setMailChoice(bo.id, { byMail: [] });
  const reach = async (kind) =>
    (await broadcast(app, [ana, bo], { kind }))
      .toSorted((a, b) => a.name.localeCompare(b.name))
      .map(({ byMail, inInbox }) => [byMail, inInbox]);

  expect(await reach('marketing')).toEqual([
    ['optedOut', false],
    ['reachable', false],
  ]);
  expect(await reach('news')).toEqual([
    ['reachable', true],
    ['reachable', false],
  ]);
  await app.tasks.create((await given.person()).id, { title: 'A call to act', assigneeId: bo.id });
  expect([await app.notifications.countUnread(ana.id), await app.notifications.countUnread(bo.id)]).toEqual([1, 1]);
});

test('three refusals block an address, for all but sign-in links, until its owner lifts the block', async ({
  app,
  given,
  post,
  smtp,
  site,
}) => {
  const ana = await given.person();
  smtp.refusals[ana.email] = '550 5.1.1 User unknown';
  for (let round = 0; round < 4; round++) await app.mail.queue([notice(ana)]).then(post);
  delete smtp.refusals[ana.email];
  expect(await states(app)).toEqual(['refused', 'refused', 'refused', 'suppressed']);
  expect(await broadcast(app, [ana])).toMatchObject([{ byMail: 'suppressed', messageId: null }]);
  await app.identity.invite(null, ana.id);
  expect(await post()).toHaveLength(1);

  const seenBy = async (person) =>
    (await (await site.as(person)).open(`/people/${ana.id}`)).text.includes('Mail is coming back');
  expect([await seenBy(await given.person({ role: 'PeopleAdmin' })), await seenBy(await given.person())]).toEqual([
    true,
    false,
  ]);
  await (await (await site.as(ana)).open('/')).press('/clear');
  expect(await app.mail.queue([notice(ana)]).then(post)).toHaveLength(1);
});

test('a delivery report counts once, and only as a failure of a message that we sent', async ({
  app,
  given,
  post,
  site,
}) => {
  const ana = await given.person();
  await app.mail.queue([notice(ana), notice(ana)]);
  const [first, second] = await post();
  const admin = await site.as(await given.admin());
  const take = async (message) => (await admin.api('POST /mail/reports', { message })).body;

  expect([
    await take(report(first.messageId, '4.4.1', 'delayed')),
    await take(report('<00000000-0000-7000-8000-000000000009@example.org>')),
    await take(report(first.messageId)),
    await take(report(first.messageId)),
    await take(report(second.messageId, '5.7.1')),
  ]).toEqual([0, 0, 1, 0, 1].map((bounced) => ({ bounced })));
  expect(await app.mail.bouncesOf([ana.email])).toMatchObject([{ count: 1, lastError: '550 No such user here' }]);
  expect(JSON.stringify(await take('Subject: Out of office\r\n\r\nBack soon'))).toContain('bounce.notAReport');
});
