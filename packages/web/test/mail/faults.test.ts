import { mailPorts } from '@guildhall/infrastructure/mail';
import { expect } from 'vitest';
import { test } from '../support/mail.ts';

const quota = '550 5.4.5 Daily user sending limit exceeded.';

const replies = [
  ['data', quota, 'quota'],
  ['data', '554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException', 'quota'],
  ['data', '454 Throttling failure: Daily message quota exceeded', 'quota'],
  ['from', '550 5.4.5 Try tomorrow', 'quota'],
  ['to', '553 5.7.1 <club@example.org>: Sender address rejected: not owned by user club', 'sender'],
  ['to', '550 5.1.0 <club@example.org>: Sender address rejected: User unknown in virtual mailbox table', 'sender'],
  ['to', '450 4.1.8 <club@example.org>: Sender address rejected: Domain not found', 'sender'],
  ['to', '504 5.5.2 <club@localhost>: Sender address rejected: need fully-qualified address', 'sender'],
  ['to', '550 Sender verify failed', 'sender'],
  ['from', '550 No such mailbox', 'sender'],
  ['data', '550 5.7.60 SMTP; Client does not have permissions to send as this sender', 'sender'],
  ['data', '550 5.7.26 Not accepted, due to the DMARC policy of the domain', 'sender'],
  ['to', '554 5.7.1 <a@example.org>: Relay access denied', 'relay'],
  ['to', '454 4.7.1 <a@example.org>: Relay access denied', 'relay'],
  ['to', '550 relay not permitted', 'relay'],
  ['auth', '535 5.7.8 Username and Password not accepted', 'authentication'],
  ['to', '530 5.7.0 Must issue a STARTTLS command first', 'authentication'],
  ['to', '554 5.7.1 <a@example.org>: Recipient address rejected: Access denied', 'policy'],
  ['to', '554 5.7.1 Service unavailable; Client host [192.0.2.1] blocked using zen.spamhaus.org', 'policy'],
  ['to', '504 5.5.2 <host>: Helo command rejected: need fully-qualified hostname', 'policy'],
  ['to', '550 Access denied - Invalid HELO name', 'policy'],
  ['to', '550 5.5.1 Protocol error', 'policy'],
  ['data', '550 5.4.6 Unusual sending activity detected', 'policy'],
  ['data', '554 Sending paused for this account', 'policy'],
  ['to', '550 Outgoing mail from "example.org" has been suspended', 'policy'],
  ['data', '553 Relaying disallowed as club@example.org', 'relay'],
  ['to', '550 Relaying prohibited', 'relay'],
  ['to', '550 Unauthenticated senders not allowed', 'authentication'],
  ['to', '550 5.1.1 <a@example.org>: Recipient address rejected: account has been suspended', 'refused'],
  ['to', '550 5.4.1 Recipient address rejected: Access denied', 'refused'],
  ['to', '550 5.5.0 Requested action not taken: mailbox unavailable', 'refused'],
  ['to', '504 5.5.2 <a@localhost>: Recipient address rejected: need fully-qualified address', 'refused'],
  ['to', '550 5.1.1 <a@example.org>: Recipient address rejected: User unknown in relay recipient table', 'refused'],
  ['to', '550 <ratelimit@example.org> is not here', 'refused'],
  ['to', '552 5.2.2 The account is over quota', 'refused'],
  ['data', '552 5.3.4 Message too big', 'refused'],
  ['data', '554 5.7.1 Message rejected as spam', 'refused'],
  ['to', '552 4.2.2 Over quota', 'deferred'],
  ['to', '450 4.2.0 <club@example.org>: Sender address rejected: Greylisted', 'deferred'],
  ['auth', '454 4.7.0 Temporary authentication failure', 'deferred'],
];

test("a reply is blamed on the site, the message or the moment, as the server's words mean it", async ({
  app,
  smtp,
}) => {
  const { send } = mailPorts(app.guildhall, {
    url: smtp.url.replace('//', '//club:secret@'),
    from: 'club@example.org',
  });
  const judged = [];
  for (const [stage, reply] of replies) {
    smtp.refusals[stage] = reply;
    const { outcome, reason } = await send({ id: 'id', address: 'a@example.org', subject: 'A', text: 'A' });
    judged.push([stage, reply, reason ?? outcome]);
    delete smtp.refusals[stage];
  }
  expect(judged).toEqual(replies);
});

const queue = (app, ...addresses) =>
  app.mail.queue(
    addresses.map((email) => ({
      to: { id: null, email, language: 'en' },
      subject: { key: 'mail.title' },
      paragraphs: [],
    })),
  );
const states = async (app) => (await app.mail.list({ order: 'asc' })).rows.map(({ state }) => state);

test('our own fault pauses the outbox, tells the Admins once, loses nothing, and ends by itself', async ({
  app,
  given,
  smtp,
  post,
  clock,
  site,
}) => {
  const [admin, member] = [await given.admin(), await given.person()];
  await queue(app, 'a@example.org', 'b@example.org', 'c@example.org');
  smtp.refusals.data = quota;
  await Promise.all([post(), post(), post()]);
  for (let day = 0; day < 20; day++, clock.advance({ days: 1 })) await post();

  expect(await states(app)).toEqual(Array(3).fill('waiting'));
  expect(await app.mail.status()).toMatchObject({ paused: true, fault: { reason: 'quota' } });
  expect([await app.notifications.countUnread(admin.id), await app.notifications.countUnread(member.id)]).toEqual([
    1, 0,
  ]);
  const visitor = await site.as(admin);
  for (const path of ['/', '/mail', '/notifications'])
    expect((await visitor.open(path)).text).toContain('sending limit has');
  expect((await visitor.api('GET /mail')).body.fault.error).toContain(quota);

  await post();
  delete smtp.refusals.data;
  expect(await post(), 'the server is left alone until the next try').toEqual([]);
  clock.advance({ minutes: 60 });
  expect(await post()).toHaveLength(3);
  expect(await app.mail.status()).toEqual({ configured: true, paused: false });
  expect(await app.notifications.countUnread(admin.id)).toBe(0);
});

test("an Admin can resume at once, and an Admin's own pause does not end by itself", async ({
  app,
  smtp,
  post,
  clock,
}) => {
  await queue(app, 'a@example.org');
  smtp.refusals.to = '554 5.7.1 Relay access denied';
  await post();
  await app.mail.setPaused(null, false);
  await post();
  expect((await app.mail.status()).fault.reason).toBe('relay');

  delete smtp.refusals.to;
  await app.mail.setPaused(null, true);
  clock.advance({ days: 1 });
  expect(await post()).toEqual([]);
  await app.mail.setPaused(null, false);
  expect(await post()).toHaveLength(1);
});

test('one message that looks like our fault does not hold up the others', async ({ app, smtp, post, clock }) => {
  smtp.refusals['odd@example.org'] = '554 5.7.1 Access denied';
  await queue(app, 'odd@example.org');
  for (let round = 0; round < 15; round++, clock.advance({ days: 1 })) {
    await post();
    await queue(app, 'a@example.org');
    clock.advance({ minutes: 60 });
    expect(await post()).toHaveLength(1);
  }
  expect([(await states(app))[0], (await app.mail.status()).paused]).toEqual(['failed', false]);
});
