import { systemTeamIds } from '@guildhall/application/contracts/teams';
import { expect } from 'vitest';
import { historyOf, invalid, tally, test } from '../support/app.ts';

const inboxOf = async (app, { id }) =>
  (await app.notifications.list(id, { kind: 'feedback', order: 'asc' })).rows.map(
    ({ message, resolvedAt }) => message.key.split('.').at(-1) + (resolvedAt ? ' (dealt with)' : ''),
  );

test('a report is acknowledged, closed and reopened, and its reporter hears of each step', async ({ app, given }) => {
  const [reporter, staff] = [await given.person(), await given.person({ role: 'FeedbackAdmin' })];
  const { id } = await app.feedback.report(reporter.id, { title: 'A' });
  const moveTo = (state, note) => app.feedback.changeState(staff.id, id, { state, note });

  await moveTo('acknowledged');
  await moveTo('wontFix', 'It is meant that way');
  await expect(moveTo('resolved', 'Refused')).rejects.toMatchObject({ code: 'feedback.reopenFirst' });
  await moveTo('open');
  await moveTo('resolved');

  expect(await inboxOf(app, reporter)).toEqual(['acknowledged', 'wontFix', 'open', 'resolved']);
  expect((await app.feedback.thread(id)).rows).toMatchObject([{ authorId: staff.id, text: 'It is meant that way' }]);
  expect(await historyOf(app, id)).toEqual(['feedback.reported', ...Array(4).fill('feedback.stateChanged')]);
});

test('each side of a thread is told of the other, and an answer settles the call', async ({ app, given }) => {
  const [reporter, staff, admin] = [
    await given.person(),
    await given.person({ role: 'FeedbackAdmin' }),
    await given.admin(),
  ];
  const { id } = await app.feedback.report(reporter.id, { title: 'A' });
  await app.feedback.reply(staff.id, id, { text: 'Where?' });
  await app.feedback.reply(reporter.id, id, { text: 'Here' });

  expect((await app.feedback.thread(id)).rows.map(({ text }) => text)).toEqual(['Where?', 'Here']);
  expect(await inboxOf(app, staff)).toEqual(['reported (dealt with)', 'followedUp']);
  expect(await inboxOf(app, reporter)).toEqual(['replied']);
  expect(await inboxOf(app, admin)).toEqual([]);
});

test('a report goes to a person or a team, never both, and those who get it are told', async ({ app, given }) => {
  const [reporter, helper, teammate] = [await given.person(), await given.person(), await given.person()];
  const team = await given.team({ members: [teammate] });
  const { id } = await app.feedback.report(reporter.id, { title: 'A' });
  const assign = (input) => app.feedback.assign(null, id, input);

  await assign({ assigneeId: helper.id });
  expect(await assign({ teamId: team.id })).toMatchObject({ assigneeId: null, teamId: team.id });
  await assign({ teamId: team.id });
  await expect(assign({ assigneeId: helper.id, teamId: team.id })).rejects.toThrow('feedback.personOrTeam');
  await expect(assign({ teamId: helper.id })).rejects.toMatchObject(invalid({ teamId: 'team.notAvailable' }));

  expect(await inboxOf(app, helper)).toEqual(['assigned (dealt with)']);
  expect(await inboxOf(app, teammate)).toEqual(['assigned']);
});

test('a suspended assignee lets go, and with no FeedbackAdmin the Admins are told', async ({ app, given }) => {
  const [reporter, helper, admin] = [await given.person(), await given.person(), await given.admin()];
  const { id } = await app.feedback.report(reporter.id, { title: 'A' });
  await app.feedback.assign(null, id, { assigneeId: helper.id });
  await app.people.suspend(null, helper.id, { reason: 'Test' });

  expect((await app.feedback.list({ assigned: false })).rows).toMatchObject([{ id, assigneeId: null }]);
  expect(await inboxOf(app, admin)).toEqual(['reported (dealt with)', 'assigned']);
});

test('only a path that cannot hold a secret is kept', async ({ app, given }) => {
  const { id } = await given.person();
  const { secret } = await app.identity.startSession(id, 'Test');
  const kept = async (path) => (await app.feedback.report(id, { title: 'A', path })).path;

  expect(await kept('/')).toBe('/');
  expect(await kept(`/people/${id}?token=${secret}#top`)).toBe(`/people/${id}`);
  for (const path of [`/password/${secret}`, `/feed/${secret}.ics`, `/x/${crypto.randomUUID()}`, '//example.org']) {
    expect(await kept(path), path).toBeNull();
  }
});

test('simultaneous replies all arrive, and of simultaneous closings one wins', async ({ instances }) => {
  const [one, other] = instances;
  const { id: personId } = await one.people.create(null, { name: 'A', email: 'a@example.org' });
  const { id } = await one.feedback.report(personId, { title: 'A' });
  const onBoth = (act) => tally(Array.from({ length: 12 }, (_, index) => act(instances[index % 2].feedback)));

  expect(await onBoth((feedback) => feedback.reply(personId, id, { text: 'More' }))).toEqual({ ok: 12 });
  expect(await onBoth((feedback) => feedback.changeState(personId, id, { state: 'resolved', note: 'Done' }))).toEqual({
    ok: 1,
    'feedback.sameState': 11,
  });
  expect((await other.feedback.thread(id)).total).toBe(13);
});

test('a person gets what they wrote, and erasure removes it and masks their name', async ({ app, given }) => {
  const [leaver, other] = [await given.person({ name: 'Ana Sample' }), await given.person()];
  const own = await app.feedback.report(leaver.id, { title: 'Mine' });
  await app.feedback.reply(other.id, own.id, { text: 'About yours' });
  const { id } = await app.feedback.report(other.id, { title: 'Ask Ana Sample' });
  await app.feedback.reply(leaver.id, id, { text: 'My answer' });
  await app.feedback.reply(other.id, id, { text: 'Thanks, ana sample' });

  expect(await app.feedback.exportPersonalData(leaver.id)).toMatchObject({
    reports: [{ title: 'Mine' }],
    replies: [{ text: 'My answer' }],
  });
  await app.unitOfWork(() => app.feedback.erasePersonalData({ personId: leaver.id, terms: ['Ana Sample'] }));

  expect((await app.feedback.list()).rows).toMatchObject([{ title: 'Ask […]' }]);
  expect((await app.feedback.exportPersonalData(other.id)).replies).toMatchObject([{ text: 'Thanks, […]' }]);
  expect(await app.feedback.exportPersonalData(leaver.id)).toEqual({ reports: [], replies: [] });
});

test('a report can go to the Board, and never to the membership at large', async ({ app, given }) => {
  const [reporter, onBoard] = [await given.person(), await given.person({ role: 'Board' })];
  const { id } = await app.feedback.report(reporter.id, { title: 'A' });
  const assignTo = (system) => app.feedback.assign(null, id, { teamId: systemTeamIds[system] });

  for (const system of ['everyone', 'associate', 'voting']) {
    await expect(assignTo(system)).rejects.toMatchObject(invalid({ teamId: 'feedback.teamTooWide' }));
  }
  await assignTo('board');
  expect(await inboxOf(app, onBoard)).toEqual(['assigned']);
});
