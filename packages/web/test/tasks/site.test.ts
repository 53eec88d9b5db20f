import { expect } from 'vitest';
import { test } from '../support/app.ts';

test('a member makes a task, completes it in the list and reopens it on its page', async ({ site, given }) => {
  const member = await site.as(await given.person());
  const task = await (await member.open('/tasks/new')).submit({ title: 'Book the hall', dueOn: '2030-02-28' });
  expect(task).toMatchObject({ title: 'Book the hall', notice: 'Task created.' });
  expect(task.text).toContain('Overdue: 28 Feb 2030');

  const list = await (await member.open('/tasks?search=hall')).press('/complete');
  expect(list).toMatchObject({ url: '/tasks?search=hall', notice: 'Completed “Book the hall”.', rows: [] });

  const reopened = await (await member.open(task.url)).press('/reopen');
  expect(reopened.texts('#history .fw-medium')).toEqual(['Task reopened', 'Task completed', 'Task created']);
});

test('the history shows names and words, not ids and codes', async ({ site, given, app }) => {
  const [ana, tom] = [await given.person({ name: 'Ana' }), await given.person({ name: 'Tom' })];
  const { id } = await app.tasks.create(ana.id, { title: 'A', assigneeId: ana.id });
  await app.tasks.update(ana.id, id, { assigneeId: tom.id });
  await app.tasks.complete(tom.id, id);

  const lines = (await (await site.as(ana)).open(`/tasks/${id}`)).texts('#history .prose-text');
  expect(lines).toEqual(['Status: Open → Completed', 'Completed: (none) → 1 Mar 2030, 12:00', 'Assignee: Ana → Tom']);
});

test('the API makes a task from a title, and lists it with its names', async ({ site, given }) => {
  const person = await given.person({ name: 'Ana' });
  const { api } = await site.as(person);

  const created = await api('POST /tasks', { title: 'A' });
  expect(created).toMatchObject({ status: 201, body: { title: 'A', state: 'open', assigneeName: null } });
  await api(`PATCH /tasks/${created.body.id}`, { assigneeId: person.id });
  expect((await api('GET /tasks?state=open&search=&order=asc&offset=0&_=1')).body).toMatchObject({
    total: 1,
    rows: [{ assigneeName: 'Ana' }],
  });
  expect(await api(`PATCH /tasks/${created.body.id}`, {})).toMatchObject({
    status: 422,
    body: { errors: [{ code: 'validation.noChanges' }] },
  });
});

test('a task is changed by its maker, its assignee and its team, and deleted by fewer', async ({
  site,
  given,
  app,
}) => {
  const [maker, assignee, teammate, coordinator, outsider] = await Promise.all(
    [1, 2, 3, 4, 5].map(() => given.person()),
  );
  const team = await given.team({ members: [teammate], coordinators: [coordinator] });

  async function statuses(person) {
    const { id } = await app.tasks.create(maker.id, { title: 'A', assigneeId: assignee.id, teamId: team.id });
    const { api } = await site.as(person);
    return [(await api(`POST /tasks/${id}/complete`)).status, (await api(`DELETE /tasks/${id}`)).status];
  }

  expect(await statuses(maker)).toEqual([200, 204]);
  expect(await statuses(coordinator)).toEqual([200, 204]);
  expect(await statuses(assignee)).toEqual([200, 403]);
  expect(await statuses(teammate)).toEqual([200, 403]);
  expect(await statuses(outsider)).toEqual([403, 403]);
});

test("a hidden team's tasks are kept from outsiders, even after the team is deleted", async ({ site, given, app }) => {
  const [insider, assignee] = [await given.person(), await given.person()];
  const team = await given.team({ name: 'Mediation', joining: 'hidden', members: [insider] });
  const { id } = await app.tasks.create(insider.id, { title: 'Secret', teamId: team.id, assigneeId: assignee.id });
  const outsider = await site.as(await given.person());

  expect((await (await site.as(insider)).api('GET /tasks')).body.rows).toMatchObject([{ teamName: 'Mediation' }]);
  expect((await (await site.as(assignee)).api('GET /tasks')).body.rows).toMatchObject([
    { title: 'Secret', teamName: null },
  ]);
  expect((await outsider.api('POST /tasks', { title: 'A', teamId: team.id })).body.errors).toMatchObject([
    { code: 'team.notAvailable' },
  ]);
  expect((await outsider.open('/tasks')).text).not.toContain('Mediation');
  expect((await outsider.open(`/people/${assignee.id}`)).text).not.toContain('Secret');

  await app.teams.delete(null, team.id);
  expect((await outsider.api(`GET /tasks?teamId=${team.id}`)).body).toEqual({ total: 0, rows: [] });
  expect((await outsider.api(`GET /tasks/${id}`)).status).toBe(404);
});

test('editing a task keeps a team that the editor cannot see', async ({ site, given, app }) => {
  const [assignee, team] = [await given.person(), await given.team({ joining: 'hidden' })];
  const { id } = await app.tasks.create(null, { title: 'A', teamId: team.id, assigneeId: assignee.id });

  await (await (await site.as(assignee)).open(`/tasks/${id}/edit`)).submit({ title: 'B' });
  expect(await app.tasks.get(id)).toMatchObject({ title: 'B', teamId: team.id, assigneeId: assignee.id });
});

test('the list costs one statement, and the menu another, however many rows it has', async ({ site, given, app }) => {
  const people = await Promise.all(Array.from({ length: 12 }, () => given.person()));
  const team = await given.team({ members: people });
  await app.tasks.createMany(
    null,
    people.map(({ id }) => ({ title: 'A', assigneeId: id, teamId: team.id })),
  );
  const member = await site.as(people[0]);

  app.statements.length = 0;
  expect((await member.open('/tasks')).rows).toHaveLength(12);
  expect(app.statements).toHaveLength(2);
});
