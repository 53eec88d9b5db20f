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

test('an international domain is the same address as its xn-- spelling', async ({ app }) => {
  await app.spreadsheets.importNow(
    null,
    'people',
    csv('Name,Email', 'Hal,hal@bücher.example', 'Ivy,ivy@пример.испытание'),
  );
  const again = csv('Name,Email', 'Hal,hal@xn--bcher-kva.example', 'Ivy,IVY@ПРИМЕР.испытание');
  expect((await app.spreadsheets.preview('people', again)).counts).toEqual(counts({ unchanged: 2 }));

  expect(await app.people.findByEmail('hal@BÜCHER.example')).toMatchObject({ email: 'hal@xn--bcher-kva.example' });
  const create = (email) => app.people.create(null, { name: 'Other', email });
  await expect(create('hal@bücher.example')).rejects.toThrow('person.emailTaken');
  await expect(create('hal@bücher.example/a')).rejects.toMatchObject({ issues: [{ code: 'validation.email' }] });
  await create('hal@bucher.example');
});

test("an address that is kept from the reader is answered like a stranger's", async ({ site, app, given }) => {
  const [shy, open] = [await given.person(), await given.person()];
  await app.people.setAudiences(null, shy.id, { email: 'board', phone: 'board', city: 'board', birthday: 'board' });
  await app.people.addVerifiedAddress(open.id, 'second@example.org');
  await app.clients.create(null, { code: 'A', name: 'A', responsibleId: shy.id });

  async function answers(role, kind, header) {
    const visitor = await site.as(await given.person({ role }));
    const told = [];
    for (const address of ['nobody@example.org', shy.email, 'second@example.org', open.email]) {
      const { body } = await visitor.api(`POST /spreadsheets/${kind}/preview`, csv(header, `A,${address}`));
      told.push(JSON.stringify(body).replaceAll(address, ''));
    }
    return told.map((answer) => (answer === told[0] ? 'stranger' : 'member'));
  }
  const limited = ['stranger', 'stranger', 'stranger', 'member'];
  expect(await answers('ShopAdmin', 'clients', 'Code,Responsible')).toEqual(limited);
  expect(await answers('TeamsAdmin', 'tasks', 'Title,Assignee')).toEqual(limited);
  expect(await answers('Board', 'tasks', 'Title,Assignee')).toEqual(['stranger', 'member', 'stranger', 'member']);
});
