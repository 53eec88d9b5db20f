import { expect } from 'vitest';
import { test as withoutSmtp } from '../support/app.ts';
import { createGiven } from '../support/given.ts';
import { test } from '../support/mail.ts';

const letter = (to, title = 'A') => ({
  to,
  subject: { key: 'task.notice.assigned', params: { title } },
  paragraphs: [{ key: 'task.notice.assigned', params: { title } }],
  button: { label: 'notification.open', path: '/tasks' },
});
const states = async (app) => (await app.mail.list({ order: 'asc' })).rows.map(({ state }) => state);

test("mail goes in the recipient's language, as text and HTML, and users' text stays text", async ({
  app,
  given,
  post,
}) => {
  const person = await given.person({ language: 'tr' });
  await app.mail.queue([letter(person, '<b>x</b>\r\nBcc: spy@example.org')]);
  const [mail] = await post();

  expect(mail).toMatchObject({
    recipients: [person.email],
    subject: '“<b>x</b> Bcc: spy@example.org” size atandı',
    link: 'https://club.example/tasks',
  });
  expect(mail.bcc).toBeUndefined();
  expect(mail.html).toMatch(/lang="tr".*&lt;b&gt;x.*href="https:\/\/club.example\/tasks"/s);
  expect([await states(app), await post()]).toEqual([['sent'], []]);
});

test('a message and its job are rolled back with the change that caused them', async ({ app, given, sql }) => {
  const person = await given.person();
  const attempt = app.unitOfWork(async () => {
    await app.mail.queue([letter(person)]);
    throw new Error('Changed my mind');
  });
  await expect(attempt).rejects.toThrow('Changed my mind');
  expect([await states(app), (await sql`select from jobs.job`).length]).toEqual([[], 0]);
});

test('while the server is down the pauses grow, and the message goes when it is back', async ({
  app,
  given,
  smtp,
  post,
  clock,
}) => {
  const [id] = await app.mail.queue([letter(await given.person())]);
  await smtp.down();
  const pauses = [];
  for (let attempt = 0; attempt < 3; attempt++) {
    await post();
    await post();
    pauses.push((Date.parse((await app.mail.get(id)).dueAt) - Date.parse(clock.now())) / 1000);
    clock.advance({ minutes: 2 });
  }
  expect([pauses, await app.mail.get(id)]).toMatchObject([
    [10, 30, 90],
    { attempts: 3, lastError: expect.stringContaining('ECONNREFUSED') },
  ]);

  await smtp.up();
  expect(await post()).toHaveLength(1);
});

test('a refusal is final and visible, and a server that never relents is given up on', async ({
  app,
  given,
  post,
  clock,
  site,
}) => {
  await app.mail.queue([
    letter(await given.person({ email: 'refused@example.org' })),
    letter(await given.person({ email: 'busy@example.org' })),
  ]);
  for (let attempt = 0; attempt < 15; attempt++, clock.advance({ days: 1 })) await post();

  expect((await app.mail.list({ order: 'asc' })).rows).toMatchObject([
    { state: 'refused', attempts: 1 },
    { state: 'failed', attempts: 15 },
  ]);
  expect((await (await site.as(await given.admin())).open('/mail?state=refused')).text).toContain('550 Not this one');
});

test('an Admin pauses, discards, resumes and retries', async ({ app, given, post, site, smtp }) => {
  const admin = await site.as(await given.admin());
  await (await admin.open('/mail')).press('/pause');
  const [unwanted] = await app.mail.queue([
    letter(await given.person(), 'Unwanted'),
    letter(await given.person(), 'Wanted'),
  ]);
  expect(await post()).toEqual([]);

  await (await admin.open(`/mail/${unwanted}/discard`)).submit();
  await (await admin.open('/mail')).press('/resume');
  await smtp.down();
  await post();
  await smtp.up();
  await (await admin.open('/mail')).press('/retry');
  expect(await post()).toMatchObject([{ subject: expect.stringContaining('Wanted') }]);
  expect((await admin.api(`POST /messages/${unwanted}/retry`)).body.code).toBe('mail.tooLate');
});

test('two instances, each with its worker and its sweep, send each message once', async ({ instances, smtp }) => {
  const person = await createGiven(instances[0]).person();
  await instances[0].mail.queue(Array.from({ length: 30 }, (_, index) => letter(person, `${index}`)));
  await Promise.all(instances.flatMap(({ mail, guildhall }) => [guildhall.jobs.start(), mail.deliverDue()]));
  await expect.poll(() => states(instances[0]), { timeout: 20_000 }).toEqual(Array(25).fill('sent'));
  await Promise.all(instances.map(({ guildhall }) => guildhall.jobs.stop()));

  expect(smtp.received.map(({ subject }) => subject).sort()).toEqual(
    Array.from({ length: 30 }, (_, index) => `“${index}” is assigned to you`).sort(),
  );
});

test('two workers share one schedule, and a job is enough to send a message', async ({ instances, smtp, sql }) => {
  await Promise.all(instances.map(({ guildhall }) => guildhall.jobs.start()));
  await instances[0].mail.queue([letter(await createGiven(instances[0]).person())]);

  await expect.poll(() => smtp.received, { timeout: 20_000 }).toHaveLength(1);
  expect(await sql`select from jobs.schedule where key = 'mail-due'`).toHaveLength(1);
});

withoutSmtp('with no server set, mail waits and the site says so', async ({ app, given, site }) => {
  const admin = await given.admin();
  await app.mail.queue([letter(admin)]);
  await app.mail.deliverDue();

  expect(await states(app)).toEqual(['waiting']);
  expect((await (await site.as(admin)).open('/')).text).toContain('No mail server is set');
  expect((await (await site.anonymous().open('/sign-in/link')).submit({ email: admin.email })).text).toContain(
    'not sending mail just now',
  );
});
