import { expect } from 'vitest';
import { givenCamp } from '../camps/given.ts';
import { test } from '../support/app.ts';

const rights = {
  'a role': ({ app }, { id }) => app.roles.grant(null, { personId: id, role: 'FinanceAdmin' }),
  'an open team to coordinate': ({ given }, person) => given.team({ joining: 'open', coordinators: [person] }),
  'a place in a hidden team': ({ given }, person) => given.team({ joining: 'hidden', members: [person] }),
  'a role proposed': async ({ app, given }, { id }) =>
    app.roles.propose((await given.admin()).id, { personId: id, role: 'Board' }),
  'a camp': ({ app }, person) => givenCamp(app, person),
  'a report': async ({ app, given }, { id }) =>
    app.feedback.assign(null, (await app.feedback.report((await given.person()).id, { title: 'Private' })).id, {
      assigneeId: id,
    }),
  async 'a tier'({ app }, { id }) {
    const application = await app.governance.apply(id, { tier: 'voting', motivation: 'To help' });
    await app.governance.decide(null, application.id, { outcome: 'approved', meetingOn: '2030-03-01' });
  },
};

test.for(Object.keys(rights))(
  'a PeopleAdmin cannot sign in as someone who has %s, even by an earlier link',
  async (right, { app, given, site }) => {
    const [person, { api }] = [await given.person(), await site.as(await given.person({ role: 'PeopleAdmin' }))];
    const { secret } = (await api(`POST /people/${person.id}/password-links`)).body;

    await rights[right]({ app, given }, person);

    expect((await api(`PATCH /people/${person.id}`, { email: 'mine@example.org' })).status).toBe(403);
    expect((await api(`POST /people/${person.id}/password-links`)).status).toBe(403);
    expect((await api('POST /passwords', { secret, newPassword: 'correct horse' })).body.code).toBe(
      'identity.linkInvalid',
    );
    expect((await site.anonymous().open(`/password/${secret}`)).status).not.toBe(200);
  },
);

test('a right that the actor could take anyway does not stop them mending an address', async ({ given, site }) => {
  const [walkedIn, approved] = [await given.person(), await given.person()];
  await given.team({ joining: 'open', members: [walkedIn] });
  await given.team({ members: [approved] });

  for (const [role, { id }] of [
    ['PeopleAdmin', walkedIn],
    ['Board', approved],
  ]) {
    const { api } = await site.as(await given.person({ role }));
    expect((await api(`PATCH /people/${id}`, { email: `${role}@example.org` })).status).toBe(200);
  }
});

test("a board member approves the application of someone whom they added only with another's yes", async ({
  app,
  given,
  site,
}) => {
  const [maker, other] = [await given.person({ role: 'Board' }), await given.person({ role: 'Board' })];
  const applicant = await app.people.create(maker.id, { name: 'Second', email: 'second@example.org' });
  const { id } = await app.governance.apply(applicant.id, { tier: 'voting', motivation: 'To help' });
  const { api } = await site.as(maker);
  async function approveAfterYesOf(voter) {
    await app.governance.vote(voter.id, id, { choice: 'yes' });
    return (await api(`POST /applications/${id}/decide`, { outcome: 'approved', meetingOn: '2030-03-01' })).status;
  }

  expect([await approveAfterYesOf(maker), await approveAfterYesOf(other)]).toEqual([403, 200]);
});
