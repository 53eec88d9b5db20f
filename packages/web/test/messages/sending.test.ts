import { expect } from 'vitest';
import { report } from '../mail/given.ts';
import { givenRota, hours } from '../shifts/given.ts';
import { historyOf, invalid, tally } from '../support/app.ts';
import { test } from '../support/mail.ts';
import { givenTeam, outcomesOf } from './given.ts';

const mailTo = (received, name) => received.find(({ recipients }) => recipients[0] === `${name}@example.org`);

test('each person gets their own mail and inbox item, and replies go to the author', async ({ app, given, post }) => {
  const { author, ada, draft } = await givenTeam({ app, given });
  const { id } = await draft({ subject: 'For {name}', body: 'Dear **{name}**' });

  await app.messages.send(author.id, id);

  const received = await post();
  expect(received.map(({ recipients, subject }) => `${recipients} ${subject}`).sort()).toEqual([
    'ada@example.org For Ada',
    'bo@example.org For Bo',
    'cy@example.org For Cy',
  ]);
  const mail = mailTo(received, 'ada');
  expect(mail).toMatchObject({ replyTo: [{ address: 'cy@example.org' }] });
  expect(mail.html).toContain('Dear <strong>Ada</strong>');
  expect(mail.html).not.toContain('<img');
  expect(mail.headers.map(({ key }) => key)).toContain('list-unsubscribe-post');
  expect((await app.notifications.list(ada.id)).rows).toMatchObject([{ path: `/messages/${id}/read` }]);
  expect((await app.audit.list({ subjectId: id })).rows).toMatchObject([{ facts: { queued: '3', skipped: '0' } }]);
});

test("a rota's message reaches its pending and confirmed people, each with their own shifts", async ({
  app,
  given,
  post,
}) => {
  const { coordinator, rota, shift } = await givenRota({ app, given }, { admission: 'byApproval' });
  const [early, late] = [await shift({ title: 'Early' }), await shift({ title: 'Late', ...hours(18, 20) })];
  const [ada, bo, waiting] = await Promise.all(
    ['ada', 'bo', 'w'].map((name) => given.person({ email: `${name}@example.org` })),
  );
  await app.shifts.assign(null, early.id, { personId: ada.id });
  await app.shifts.signUp(bo.id, late.id);
  await app.shifts.signUp(waiting.id, early.id);
  await post();
  const write = (audience, targetId) =>
    app.messages.create(coordinator.id, { audience, targetId, subject: 'Soon', body: '{shifts}' });

  await app.messages.send(coordinator.id, (await write('rota', rota.id)).id);

  const received = await post();
  expect(received).toHaveLength(2);
  expect(mailTo(received, 'ada').text).toMatch(/^10 Mar 2030, 10:00: Early \(Gate\)\n\n/);
  expect(mailTo(received, 'bo').text).toMatch(/^10 Mar 2030, 19:00: Late \(Gate\), not yet confirmed\n\n/);
  expect((await app.messages.addressees((await write('shift', late.id)).id)).rows).toMatchObject([{ id: bo.id }]);
});

test('the forecast says who will be missed, and the record what became of each', async ({ app, given, post }) => {
  const { author, ada, team, draft } = await givenTeam({ app, given });
  const others = [
    await given.person({ name: 'Blocked', email: 'blocked@example.org' }),
    await given.person({ name: 'Refused', email: 'refused@example.org' }),
    ...(await app.people.enrol(null, [{ name: 'Offline' }, { name: 'Child', householdEmail: 'home@example.org' }])),
  ];
  await app.teams.addMembers(
    null,
    team.id,
    others.map(({ id }) => ({ personId: id })),
  );
  for (let times = 0; times < 3; times++) await app.mail.recordBounce('blocked@example.org', '550');
  await app.notifications.setSubscriptions(ada.id, { byMail: [], inInbox: ['messages'] });
  const mailing = await draft();
  const missed = { Ada: 'optedOut', Blocked: 'suppressed', Offline: 'unreachable' };
  expect(await outcomesOf(app, mailing)).toMatchObject({ ...missed, Bo: 'reachable', Child: 'reachable' });

  await app.messages.send(author.id, mailing.id);
  expect((await app.messages.progress(mailing.id)).outcomes).toContainEqual({ outcome: 'waiting', count: 4 });
  const received = await post();
  await app.mail.takeReport(null, { message: report(mailTo(received, 'bo').messageId) });

  expect(await outcomesOf(app, mailing)).toEqual({
    ...missed,
    Bo: 'bounced',
    Child: 'sent',
    Cy: 'sent',
    Refused: 'refused',
  });
  expect(mailTo(received, 'home').text).toContain('This message is for Child.');
  expect((await app.notifications.list(ada.id)).total).toBe(1);
});

test('a test goes to its author alone, and leaves the draft a draft', async ({ app, given, post }) => {
  const { id } = await (await givenTeam({ app, given })).draft({ body: 'Dear {name}' });

  await app.messages.sendTest(id);

  expect(await post()).toMatchObject([
    { recipients: ['cy@example.org'], subject: '[Test] Hello', text: expect.stringContaining('Dear Cy') },
  ]);
  expect((await app.messages.get(id)).state).toBe('draft');
});

test('what people type stays text', async ({ app, given, post }) => {
  const { author, ada, draft } = await givenTeam({ app, given });
  await app.people.update(null, ada.id, { name: '[x](https://example.org) <b>$&</b>' });
  await expect(draft({ subject: 'Hi\r\nBcc: x@example.org' })).rejects.toMatchObject(
    invalid({ subject: 'validation.controlCharacters' }),
  );
  const { id } = await draft({ subject: '{name}', body: '{name} <script>x</script> [a](javascript:alert(1))' });

  await app.messages.send(author.id, id);

  const { subject, html } = mailTo(await post(), 'ada');
  expect(subject).toBe('[x](https://example.org) <b>$&</b>');
  expect(html).not.toMatch(/<script|<b>|href="javascript|href="https:\/\/example.org/);
});

test('a misspelt placeholder is refused by name, in any alphabet', async ({ app, given }) => {
  const { draft } = await givenTeam({ app, given });

  for (const typed of ['{nmae}', '{adı}', '{first name}', '{ name }', '{{name}}']) {
    await expect(draft({ body: `Dear ${typed}` })).rejects.toMatchObject({ field: 'body', params: { typed } });
  }
  expect((await draft({ body: 'Dear {name}, use {"a": 1} :-}' })).state).toBe('draft');
});

test('each of a household gets their own mail at its address, and can unsubscribe alone', async ({
  app,
  given,
  post,
  site,
}) => {
  const { author, team, draft } = await givenTeam({ app, given });
  const [jo] = await app.people.enrol(null, [{ name: 'Jo', householdEmail: 'ada@example.org' }]);
  await app.teams.addMember(null, team.id, { personId: jo.id });
  const mailing = await app.messages.send(author.id, (await draft()).id);

  const shared = (await post()).filter(({ recipients }) => recipients[0] === 'ada@example.org');
  const forJo = shared.filter(({ text }) => text.includes('for Jo'));
  expect([shared.length, forJo.length, (await outcomesOf(app, mailing)).Jo]).toEqual([2, 1, 'sent']);
  const { pathname } = new URL(forJo[0].text.trim().split('\n').at(-1));
  await (await site.anonymous().open(pathname)).submit();
  expect(await outcomesOf(app, await draft())).toMatchObject({ Ada: 'reachable', Jo: 'optedOut' });
});

test('its author stops a mailing, and what had not left never does', async ({
  app,
  given,
  post,
  site,
  smtp,
  clock,
}) => {
  const { author, draft } = await givenTeam({ app, given });
  const [mailing, other] = [await draft(), await draft({ subject: 'Other' })];
  smtp.refusals['bo@example.org'] = '451 Try later';
  await app.messages.send(author.id, mailing.id);
  expect(await post()).toHaveLength(2);
  await app.messages.send(author.id, other.id);
  const browser = await site.as(author);
  const button = (await browser.open(`/messages/${mailing.id}`)).document.querySelector('#mailing-progress .btn');

  const stopped = await (await browser.open(button.getAttribute('href'))).submit();

  expect([stopped.text, stopped.texts('#mailing-progress .btn')]).toEqual([expect.stringContaining('Stopped'), []]);
  delete smtp.refusals['bo@example.org'];
  clock.advance({ hours: 1 });
  expect((await post()).map(({ subject }) => subject)).toEqual(['Other', 'Other', 'Other']);
  expect(await outcomesOf(app, mailing)).toEqual({ Ada: 'sent', Bo: 'discarded', Cy: 'sent' });
  expect((await (await site.as(await given.admin())).open('/audit')).text).toMatch(/Sending stopped.*waiting: 1/);
  for (const { id } of [mailing, other, await draft()])
    await expect(app.messages.stop(author.id, id)).rejects.toMatchObject({ code: 'mailing.nothingWaiting' });
});

test('a message is sent once, however many ask at the same time', async ({ app, given, post }) => {
  const { author, draft } = await givenTeam({ app, given });
  const { id } = await draft();

  expect(await tally([1, 2, 3].map(() => app.messages.send(author.id, id)))).toEqual({
    ok: 1,
    'mailing.alreadySent': 2,
  });
  expect(await post()).toHaveLength(3);
  await expect(app.messages.update(author.id, id, { body: 'Other' })).rejects.toThrow('mailing.alreadySent');
  await expect(app.messages.delete(author.id, id)).rejects.toThrow('mailing.alreadySent');
});

test('a send that fails keeps the draft', async ({ app, given }) => {
  const { author, draft } = await givenTeam({ app, given });
  const { id, version } = await draft({ category: 'marketing' });

  await expect(app.messages.send(author.id, id)).rejects.toThrow('mailing.reachesNobody');
  await app.messages.update(author.id, id, { category: 'messages' });
  await expect(app.messages.send(author.id, id, { version })).rejects.toMatchObject({ code: 'error.staleVersion' });

  expect(await app.messages.get(id)).toMatchObject({ state: 'draft', body: 'Text' });
  expect(await historyOf(app, id)).toEqual([]);
});

test('a scheduled message leaves once, at its time, to those who are in the team then', async ({
  app,
  given,
  clock,
}) => {
  const { author, ada, team, draft } = await givenTeam({ app, given });
  const [mailing, withdrawn] = [await draft(), await draft()];
  await expect(app.messages.send(author.id, mailing.id, { sendAt: clock.now() })).rejects.toThrow('mailing.inThePast');
  for (const { id } of [mailing, withdrawn]) await app.messages.send(author.id, id, { sendAt: '2030-03-01T13:00:00Z' });
  await app.messages.unschedule(author.id, withdrawn.id);
  await app.teams.removeMember(null, team.id, ada.id);

  clock.advance({ minutes: 59 });
  await app.messages.sendDue();
  expect((await app.messages.get(mailing.id)).state).toBe('scheduled');
  clock.advance({ minutes: 1 });
  await Promise.all([app.messages.sendDue(), app.messages.sendDue()]);

  expect(await outcomesOf(app, mailing)).toEqual({ Bo: 'waiting', Cy: 'waiting' });
  expect(await historyOf(app, mailing.id)).toEqual(['mailing.scheduled', 'mailing.sent']);
  expect((await app.messages.get(withdrawn.id)).state).toBe('draft');
});

test.for([
  ['stands down', (app, { id }, team) => app.teams.changeMember(null, team.id, id, { role: 'member' }), 1],
  ['is suspended', (app, { id }) => app.people.suspend(null, id, { reason: 'Test' }), 0],
  ['loses the team', (app, _, team) => app.teams.delete(null, team.id), 1],
])('a scheduled message is a draft again if its author %s', async ([, end, told], { app, given, clock }) => {
  const { author, ada, team, draft } = await givenTeam({ app, given });
  const { id } = await app.messages.send(author.id, (await draft()).id, { sendAt: '2030-03-02T12:00:00Z' });
  await end(app, author, team);

  clock.advance({ days: 1 });
  await app.messages.sendDue();

  expect(await app.messages.get(id)).toMatchObject({ state: 'draft', body: 'Text' });
  expect((await app.notifications.list(ada.id, { kind: 'messages' })).total).toBe(0);
  expect((await app.notifications.list(author.id, { kind: 'requests' })).total).toBe(told);
});
