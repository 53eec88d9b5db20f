import { systemTeamIds } from '@guildhall/application/contracts/teams';
import { expect } from 'vitest';
import { tally, test } from '../support/app.ts';
import { createGiven } from '../support/given.ts';

const approval = { outcome: 'approved', meetingOn: '2030-03-01' };
const apply = (app, { id }, tier = 'voting') => app.governance.apply(id, { tier, motivation: 'Please' });
const keysFor = async (app, { id }) =>
  (await app.notifications.list(id, { order: 'asc' })).rows.map(({ message }) => message.key.split('.').at(-1));

test('a person has one pending application, and one outcome stands, in a history that cannot change', async ({
  app,
  given,
  sql,
}) => {
  const person = await given.person();
  expect(await tally([apply(app, person), apply(app, person, 'associate')])).toEqual({
    ok: 1,
    'application.alreadyPending': 1,
  });
  const [{ id }] = (await app.governance.list()).rows;

  const outcomes = [
    app.governance.withdraw(person.id, id),
    app.governance.decide(null, id, approval),
    app.governance.decide(null, id, { ...approval, outcome: 'rejected' }),
  ];
  expect(await tally(outcomes)).toEqual({ ok: 1, 'application.settled': 2 });
  const { state, history } = await app.governance.get(id);
  expect(history.map((step) => step.state)).toEqual(['submitted', state]);
  expect(Boolean(await app.governance.termOf(person.id))).toBe(state === 'approved');
  await expect(sql`delete from governance.application_steps`).rejects.toThrow('append-only');
});

test('a board member has one vote, changeable until the decision', async ({ app, given }) => {
  const [voter, other] = [await given.person({ role: 'Board' }), await given.person({ role: 'Board' })];
  const { id } = await apply(app, await given.person());
  for (const choice of ['maybe', 'no']) await app.governance.vote(voter.id, id, { choice });

  expect(await app.governance.votes(id)).toMatchObject([{ voterId: voter.id, choice: 'no' }]);
  expect([await app.notifications.countUnread(voter.id), await app.notifications.countUnread(other.id)]).toEqual([
    0, 1,
  ]);
  await app.governance.decide(other.id, id, { ...approval, note: 'Welcome' });
  await expect(app.governance.vote(voter.id, id, { choice: 'yes' })).rejects.toMatchObject({
    code: 'application.settled',
  });
});

test('only the board votes, and nobody judges their own application', async ({ app, given, site }) => {
  const [applicant, board, admin] = [
    await given.person({ role: 'Board' }),
    await given.person({ name: 'Bea', role: 'Board' }),
    await given.admin(),
  ];
  const { id } = await apply(app, applicant);
  async function statuses(person) {
    const { api } = await site.as(person);
    return [
      (await api(`PUT /applications/${id}/vote`, { choice: 'no' })).status,
      (await api(`GET /applications/${id}/votes`)).status,
    ];
  }

  expect([await statuses(board), await statuses(admin), await statuses(applicant)]).toEqual([
    [200, 200],
    [403, 200],
    [403, 403],
  ]);
  const own = await site.as(applicant);
  expect([
    (await own.api(`POST /applications/${id}/decide`, approval)).status,
    (await own.open(`/applications/${id}`)).text,
  ]).toEqual([403, expect.not.stringContaining('Bea')]);
});

test('a meeting is not in the future, nor a term in the past', async ({ app, given }) => {
  const { id } = await apply(app, await given.person());
  const decisions = [{ meetingOn: '2030-03-02' }, { lastDayOn: '2030-02-28' }].map((wrong) =>
    app.governance.decide(null, id, { ...approval, ...wrong }),
  );
  expect(await tally(decisions)).toEqual({ 'application.meetingAhead': 1, 'application.termOver': 1 });
});

test('a term brings one reminder 90 days before its end and then lapses, however many instances look', async ({
  instances,
  clock,
}) => {
  const [app] = instances;
  const person = await createGiven(app).person();
  await app.governance.decide(null, (await apply(app, person)).id, approval);
  expect(await app.governance.termOf(person.id)).toMatchObject({
    lastDayOn: '2031-03-01',
    expiresAt: '2031-03-02T00:00:00.000Z',
  });
  async function after(days) {
    clock.advance({ days });
    await Promise.all([...instances, app].map(({ governance }) => governance.remindAndLapse()));
    return [await keysFor(app, person), await app.teams.memberIds(systemTeamIds.voting)];
  }

  expect(await after(275)).toEqual([['approved'], [person.id]]);
  expect(await after(1)).toEqual([['approved', 'expiring'], [person.id]]);
  expect(await after(89)).toEqual([['approved', 'expiring'], [person.id]]);
  expect(await after(1)).toEqual([['approved', 'expiring', 'lapsed'], []]);
});

test('a new approval replaces the running term', async ({ app, given, clock }) => {
  const person = await given.person();
  await app.governance.decide(null, (await apply(app, person, 'associate')).id, approval);
  await app.governance.decide(null, (await apply(app, person)).id, { ...approval, lastDayOn: '2035-01-01' });
  clock.advance({ days: 400 });
  await app.governance.remindAndLapse();
  expect([(await app.governance.termOf(person.id)).tier, await keysFor(app, person)]).toEqual([
    'voting',
    ['approved', 'approved'],
  ]);
});
