import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { counts, csv, reading } from './files.ts';

test('a row finds a person by any of their addresses, and leaves the main one', async ({ app, given }) => {
  const { id, email } = await given.person();
  await app.people.addVerifiedAddress(id, 'second@example.org');

  const imported = await app.spreadsheets.importNow(null, 'people', csv('Email,City', 'Second@example.org,Vigo'));
  expect(imported.counts).toEqual(counts({ updated: 1 }));
  expect(await app.people.get(id)).toMatchObject({ email, city: 'Vigo' });

  const twice = csv('Email,City', `${email},León`, 'second@example.org,Lugo');
  expect(reading(await app.spreadsheets.preview('people', twice))).toEqual([{ city: 'León' }, 'email row.repeated']);
});

test("an Admin's other address is out of reach too", async ({ app, given }) => {
  await app.people.addVerifiedAddress((await given.admin()).id, 'second@example.org');
  const reach = { protectedRoles: ['Admin'], secretTeamIds: [] };
  const preview = await app.spreadsheets.preview('people', csv('Email,Name', 'second@example.org,Renamed'), reach);
  expect(reading(preview)).toEqual([' row.protected']);
});

test('a newcomer is not admitted by an import, and cannot be given a task or a client', async ({ app }) => {
  const { id, email } = await app.people.register({ name: 'New', email: 'new@example.org' });
  await app.spreadsheets.importNow(null, 'people', csv('Email,City', `${email},Vigo`));
  expect(await app.people.get(id)).toMatchObject({ admission: 'new', city: 'Vigo' });

  const tasks = await app.spreadsheets.preview('tasks', csv('Title,Assignee', `Sweep,${email}`));
  expect(reading(tasks)).toEqual(['assigneeId cell.noSuchPerson']);
  const clients = await app.spreadsheets.preview('clients', csv('Code,Name,responsibleId', `A,Acme,${email}`));
  expect(reading(clients)).toEqual(['responsibleId cell.noSuchPerson']);
});

test('an export through the API is logged as a staff view', async ({ site, app, given }) => {
  const [person, manager] = [await given.person({ phone: '600 100 200' }), await given.person({ role: 'PeopleAdmin' })];
  await app.people.setAudiences(null, person.id, { email: 'board', phone: 'board', city: 'board', birthday: 'board' });

  const { body } = await (await site.as(manager)).api('GET /spreadsheets/people');
  expect(Buffer.from(body.content, 'base64').toString()).toContain(person.phone);
  expect((await app.people.staffViews(person.id)).rows).toMatchObject([{ viewerId: manager.id }]);
});
