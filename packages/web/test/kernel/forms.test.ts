import { expect } from 'vitest';
import { test } from '../support/app.ts';

test('a refused form says what is wrong by each field, and keeps what was typed', async ({ site, given, app }) => {
  const admin = await site.as(await given.admin());
  const typed = {
    name: '',
    email: 'nope',
    city: '"Leeds" <b>',
    bio: 'Line one\n</textarea>',
    languages: ['es', 'tr'],
    'birthday.day': '30',
    'birthday.month': '02',
  };
  const page = await (await admin.open('/people/new')).submit(typed);

  expect(page.status).toBe(422);
  expect(page.errors).toEqual({
    name: 'This is required.',
    email: 'Enter an email address, such as name@example.org.',
    birthday: 'Choose both a day and a month that has that day.',
  });
  expect(page.values()).toMatchObject(typed);
  expect((await app.people.list()).total).toBe(1);
});

test('a broken rule is shown by the field that it is about', async ({ site, given }) => {
  const admin = await site.as(await given.admin({ email: 'taken@example.org' }));
  const page = await (await admin.open('/people/new')).submit({ name: 'A', email: 'TAKEN@example.org' });
  expect(page).toMatchObject({ status: 409, errors: { email: 'Someone else has this address.' } });
});

test('a stale form keeps its text, shows what is saved now, and can then be saved knowingly', async ({
  site,
  given,
  app,
}) => {
  const person = await given.person();
  const { id } = await app.tasks.create(person.id, { title: 'First' });
  const form = await (await site.as(person)).open(`/tasks/${id}/edit`);
  await app.tasks.update(null, id, { title: 'Theirs' });

  const conflict = await form.submit({ title: 'Mine' });
  expect(conflict).toMatchObject({ status: 409, errors: { title: 'Saved now: Theirs' } });
  expect((await app.tasks.get(id)).title).toBe('Theirs');
  expect((await conflict.submit()).title).toBe('Mine');
});

test('mending a field does not let a stale form through', async ({ site, given, app }) => {
  const person = await given.person();
  const { id } = await app.tasks.create(person.id, { title: 'First' });
  const form = await (await site.as(person)).open(`/tasks/${id}/edit`);
  await app.tasks.update(null, id, { title: 'Theirs' });

  expect((await (await form.submit({ title: '' })).submit({ title: 'Mine' })).status).toBe(409);
});

test('without JavaScript, a picker takes a single match and offers several', async ({ site, given }) => {
  const [, lucia] = [await given.person({ name: 'Ana López' }), await given.person({ name: 'Lucía López' })];
  const form = await (await site.as(await given.person())).open('/tasks/new');

  expect((await form.submit({ title: 'A', 'assigneeId.search': 'ana lopez' })).text).toContain('Ana López');

  const several = await form.submit({ title: 'B', 'assigneeId.search': 'lopez' });
  expect(several.errors).toEqual({ assigneeId: 'Choose one of the matches, or change the search.' });
  expect(several.document.querySelectorAll('[type=radio]')).toHaveLength(3);
  expect((await several.submit({ assigneeId: lucia.id })).text).toContain('Lucía López');
});

test('a form that is sent twice has one effect, and the same form drawn again has another', async ({
  site,
  given,
  app,
}) => {
  const member = await site.as(await given.person());
  const form = await member.open('/tasks/new');

  const answers = await Promise.all([1, 2, 3].map(() => form.submit({ title: 'Once' })));
  expect(new Set(answers.map(({ url }) => url)).size).toBe(1);
  expect((await app.tasks.list()).total).toBe(1);

  await (await member.open('/tasks/new')).submit({ title: 'Once' });
  expect((await app.tasks.list()).total).toBe(2);
});

test('deleting asks first, and a second click on the answer is no error', async ({ site, given, app }) => {
  const person = await given.person();
  const { id } = await app.tasks.create(person.id, { title: 'A' });
  const question = await (await site.as(person)).open(`/tasks/${id}/delete`);
  expect([question.title, (await app.tasks.list()).total]).toEqual(['Delete “A”?', 1]);

  for (const _click of [1, 2]) expect(await question.submit()).toMatchObject({ url: '/tasks', notice: 'Deleted “A”.' });
});

test('htmx gets the same form without the page around it, and is told where to go after it', async ({
  site,
  given,
}) => {
  const member = await site.as(await given.person(), { 'hx-request': 'true', 'hx-target': 'dialog#modal' });
  const modal = await member.open('/tasks/new?back=%2Ftasks');

  expect([modal.texts('#modal-title'), modal.texts('nav')]).toEqual([['New task'], []]);
  expect(await modal.submit({ title: 'A' })).toMatchObject({ status: 204, headers: { 'hx-redirect': '/tasks' } });
});
