import { expect } from 'vitest';
import { test } from '../support/app.ts';

test.for([
  ['hidden', 404],
  ['onRequest', 200],
])(
  'who leaves a team that is %s gets %i for its tasks that they made or had',
  async ([joining, status], { app, given, site }) => {
    const person = await given.person();
    const { id: teamId } = await given.team({ joining, members: [person] });
    const made = await app.tasks.create(person.id, { title: 'Made', teamId });
    const had = await app.tasks.create(null, { title: 'Had', teamId, assigneeId: person.id });
    const { api } = await site.as(person);

    await app.teams.removeMember(null, teamId, person.id);

    for (const { id } of [made, had]) expect((await api(`GET /tasks/${id}`)).status).toBe(status);
  },
);

test("the end of a role takes someone off a hidden team's tasks only if it let them know of the team", async ({
  app,
  given,
}) => {
  const [{ id: personId }, { id: teamId }] = [await given.person(), await given.team({ joining: 'hidden' })];
  const { id } = await app.tasks.create(null, { title: 'Had', teamId, assigneeId: personId });
  async function assigneeAfter(role) {
    await app.roles.end(null, (await app.roles.grant(null, { personId, role })).id);
    return (await app.tasks.get(id)).assigneeId;
  }

  expect([await assigneeAfter('ShopAdmin'), await assigneeAfter('Board')]).toEqual([personId, null]);
});
