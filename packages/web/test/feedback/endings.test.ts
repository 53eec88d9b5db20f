import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { restrict } from '../support/restrict.ts';

async function givenReport({ app, given }, assignment) {
  const { id } = await app.feedback.report((await given.person()).id, { title: 'Private' });
  return app.feedback.assign(null, id, assignment);
}

test.for([
  ['it is deleted', ({ teams }, team) => teams.delete(null, team.id)],
  ['its last member leaves', ({ teams }, team, { id }) => teams.removeMember(id, team.id, id)],
])("a team's reports go back to the FeedbackAdmins when %s", async ([, end], { app, given }) => {
  const [member, triager] = [await given.person(), await given.person({ role: 'FeedbackAdmin' })];
  const team = await given.team({ joining: 'hidden', members: [member] });
  const [report, other] = [
    await givenReport({ app, given }, { teamId: team.id }),
    await givenReport({ app, given }, { teamId: (await given.team({ members: [await given.person()] })).id }),
  ];

  await end(app, team, member);

  expect([await app.feedback.get(report.id), await app.feedback.get(other.id)]).toMatchObject([
    { teamId: null },
    other,
  ]);
  expect([await app.notifications.countUnread(member.id), await app.notifications.countUnread(triager.id)]).toEqual([
    0, 1,
  ]);
});

test('someone who leaves is no longer called on, and the team keeps the report', async ({ app, given }) => {
  const members = [await given.person(), await given.person()];
  const { id: teamId } = await given.team({ members });
  const { id } = await givenReport({ app, given }, { teamId });

  await app.teams.removeMember(null, teamId, members[0].id);

  expect(await Promise.all(members.map((each) => app.notifications.countUnread(each.id)))).toEqual([0, 1]);
  expect(await app.feedback.get(id)).toMatchObject({ teamId });
});

test('someone restricted hands their reports back', async ({ app, given }) => {
  const person = await given.person();
  const { id } = await givenReport({ app, given }, { assigneeId: person.id });

  await restrict({ app, given }, person);

  expect(await app.feedback.get(id)).toMatchObject({ assigneeId: null });
});
