import { expect } from 'vitest';
import { historyOf, invalid, tally, test } from '../support/app.ts';

const titles = (page) => page.rows.map(({ title }) => title);
const nobodysId = '01900000-0000-7000-8000-000000000000';

test('a task needs only a title, and starts open', async ({ app, given, clock }) => {
  const { id } = await given.person();
  const task = await app.tasks.create(id, { title: '  Book the hall ' });

  expect(task).toMatchObject({
    title: 'Book the hall',
    state: 'open',
    creatorId: id,
    assigneeId: null,
    createdAt: clock.now(),
  });
  expect(await app.tasks.get(task.id)).toEqual(task);
  expect((await app.audit.list({ subjectId: task.id })).rows).toMatchObject([{ action: 'task.created', actorId: id }]);
});

test('the longest title and description fit, and one character more does not', async ({ app }) => {
  const longest = { title: 'a'.repeat(256), description: 'ş'.repeat(65_536) };
  expect(await app.tasks.create(null, longest)).toMatchObject(longest);
  await expect(
    app.tasks.create(null, { title: `${longest.title}a`, description: `${longest.description}a` }),
  ).rejects.toMatchObject(invalid({ title: 'validation.tooLong', description: 'validation.tooLong' }));
});

test('each bad field is named', async ({ app }) => {
  await expect(
    app.tasks.create(null, { title: ' ', description: 'a\0', dueOn: '2030-02-30', colour: 'red' }),
  ).rejects.toMatchObject(
    invalid({
      title: 'validation.required',
      description: 'validation.controlCharacters',
      dueOn: 'validation.date',
      colour: 'validation.unknownField',
    }),
  );
});

test('an update that names no field is refused', async ({ app }) => {
  const { id } = await app.tasks.create(null, { title: 'A' });
  for (const changes of [{}, { version: 1 }, { title: undefined }]) {
    await expect(app.tasks.update(null, id, changes)).rejects.toMatchObject(invalid({ '': 'validation.noChanges' }));
  }
});

test('a task is completed once, and can be reopened', async ({ app, clock }) => {
  const { id } = await app.tasks.create(null, { title: 'A' });

  expect(await tally([1, 2, 3].map(() => app.tasks.complete(null, id)))).toEqual({ ok: 1, 'task.alreadyCompleted': 2 });
  expect(await app.tasks.get(id)).toMatchObject({ state: 'completed', completedAt: clock.now() });
  expect(await app.tasks.reopen(null, id)).toMatchObject({ state: 'open', completedAt: null });
  await expect(app.tasks.reopen(null, id)).rejects.toMatchObject({ code: 'task.alreadyOpen' });
  expect(await historyOf(app, id)).toEqual(['task.created', 'task.completed', 'task.reopened']);
});

test('reassigning and unassigning leave the other fields alone, and are audited with both values', async ({
  app,
  given,
}) => {
  const [first, second] = [await given.person(), await given.person()];
  const { id } = await app.tasks.create(null, { title: 'A', dueOn: '2030-05-01', assigneeId: first.id });

  await app.tasks.update(null, id, { assigneeId: second.id });
  expect((await app.audit.list({ subjectId: id })).rows[0].changes).toEqual([
    { field: 'assigneeId', before: first.id, after: second.id },
  ]);
  expect(await app.tasks.update(null, id, { assigneeId: null })).toMatchObject({
    title: 'A',
    dueOn: '2030-05-01',
    assigneeId: null,
  });
});

test('a new assignee or team must exist, but an old one may go', async ({ app, given }) => {
  const person = await given.person();
  const { id } = await app.tasks.create(null, { title: 'A', assigneeId: person.id });
  await app.people.suspend(null, person.id, { reason: 'Test' });

  await expect(app.tasks.create(null, { title: 'B', assigneeId: person.id })).rejects.toMatchObject(
    invalid({ assigneeId: 'person.notAvailable' }),
  );
  await expect(app.tasks.update(null, id, { teamId: nobodysId })).rejects.toMatchObject(
    invalid({ teamId: 'team.notAvailable' }),
  );
  expect(await app.tasks.update(null, id, { title: 'C', assigneeId: person.id })).toMatchObject({ title: 'C' });
});

test('an update made on an old version is a conflict, while one that names none is applied to the newest', async ({
  app,
}) => {
  const { id, version } = await app.tasks.create(null, { title: 'A' });
  await Promise.all([app.tasks.update(null, id, { title: 'B' }), app.tasks.update(null, id, { description: 'C' })]);

  await expect(app.tasks.update(null, id, { title: 'D', version })).rejects.toMatchObject({
    code: 'error.staleVersion',
  });
  expect(await app.tasks.get(id)).toMatchObject({ title: 'B', description: 'C', version: 3 });
});

test('the list is newest first, and filters by state, assignee and team', async ({ app, given, clock }) => {
  const [person, team] = [await given.person(), await given.team()];
  for (const fields of [
    { title: 'old', assigneeId: person.id },
    { title: 'done', teamId: team.id },
    { title: 'new' },
  ]) {
    const { id } = await app.tasks.create(null, fields);
    if (fields.title === 'done') await app.tasks.complete(null, id);
    clock.advance({ minutes: 1 });
  }

  expect(titles(await app.tasks.list())).toEqual(['new', 'done', 'old']);
  expect(titles(await app.tasks.list({ state: 'open' }))).toEqual(['new', 'old']);
  expect(titles(await app.tasks.list({ assigneeId: person.id }))).toEqual(['old']);
  expect(titles(await app.tasks.list({ assigned: false, state: 'open' }))).toEqual(['new']);
  expect(titles(await app.tasks.list({ teamId: team.id }))).toEqual(['done']);
  expect(await app.tasks.list({ offset: 10 })).toEqual({ total: 3, rows: [] });
  expect(await app.tasks.list({ countUpTo: 2, limit: 1 })).toMatchObject({ total: 2 });
});

test('search ignores case and accents, and takes wildcards as text', async ({ app }) => {
  await app.tasks.createMany(null, [
    { title: 'Işık için CAFÉ' },
    { title: '100% done' },
    { title: 'a_b' },
    { title: 'axb' },
  ]);

  expect(titles(await app.tasks.list({ search: 'cafe isik' }))).toEqual(['Işık için CAFÉ']);
  expect(titles(await app.tasks.list({ search: '%' }))).toEqual(['100% done']);
  expect(titles(await app.tasks.list({ search: 'a_b' }))).toEqual(['a_b']);
});

test('a deleted task is gone, and the audit log keeps what it said', async ({ app }) => {
  const { id } = await app.tasks.create(null, { title: 'A' });
  await app.tasks.delete(null, id);

  await expect(app.tasks.get(id)).rejects.toThrow(`There is no task ${id}`);
  expect((await app.audit.list({ subjectId: id })).rows[0].changes).toContainEqual({
    field: 'title',
    before: 'A',
    after: null,
  });
});
