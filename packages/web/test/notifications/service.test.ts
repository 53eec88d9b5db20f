import { expect } from 'vitest';
import { test } from '../support/app.ts';

const inbox = async (app, { id }) => (await app.notifications.list(id)).rows;

test('an assignee is told, unless they did it themselves, and the item resolves with the task', async ({
  app,
  given,
}) => {
  const [ana, tom] = [await given.person(), await given.person()];
  const { id } = await app.tasks.create(ana.id, { title: 'A', assigneeId: ana.id });
  await app.tasks.update(ana.id, id, { assigneeId: tom.id });
  await app.tasks.update(ana.id, id, { title: 'B' });
  expect([await inbox(app, ana), await app.notifications.countUnread(tom.id)]).toEqual([[], 1]);

  await app.tasks.complete(tom.id, id);
  expect([await inbox(app, tom), await app.notifications.countUnread(tom.id)]).toMatchObject([
    [{ resolvedAt: expect.any(String) }],
    0,
  ]);
});

test('a request to a group resolves for all when one acts, and the applicant hears the decision', async ({
  app,
  given,
}) => {
  const [head, lead, applicant] = [await given.person(), await given.person(), await given.person()];
  const team = await given.team({ parentId: (await given.team({ coordinators: [head] })).id, coordinators: [lead] });
  const unread = () => Promise.all([head, lead, applicant].map(({ id }) => app.notifications.countUnread(id)));

  const { id } = await app.teams.requestToJoin(applicant.id, team.id);
  expect(await unread()).toEqual([1, 1, 0]);
  await app.teams.approveRequest(lead.id, id);
  expect(await unread()).toEqual([0, 0, 1]);
});

test('a kind that is switched off comes to the inbox and not by mail', async ({ app, given, site }) => {
  const [ana, tom] = [await given.person(), await given.person()];
  await (await (await site.as(ana)).open('/notifications/settings')).submit({ byMail: ['decisions'] });
  for (const { id } of [ana, tom]) await app.tasks.create(null, { title: 'A', assigneeId: id });

  expect(await inbox(app, ana)).toHaveLength(1);
  expect((await app.mail.list()).rows).toMatchObject([{ address: tom.email }]);
});

test("the inbox speaks the reader's language, counts the unread, and marks and dismisses in place", async ({
  app,
  given,
  site,
}) => {
  const lead = await given.person();
  const team = await given.team({ name: 'Stage', coordinators: [lead] });
  for (const name of ['Ana', 'Tom']) await app.teams.requestToJoin((await given.person({ name })).id, team.id);
  const page = await (await site.as(lead, { 'accept-language': 'es' })).open('/notifications');
  expect([page.rows, page.texts('#menu .badge')]).toEqual([
    ['Tom pide entrar en Stage', 'Ana pide entrar en Stage'],
    ['2'],
  ]);

  const [newest] = await inbox(app, lead);
  const read = await page.press(`${newest.id}/read`);
  expect([read.url, read.texts('#menu .badge')]).toEqual(['/notifications', ['1']]);
  expect((await read.press('/dismiss')).rows).toEqual(['Ana pide entrar en Stage']);
});

test('a request to a team whose only coordinator is suspended goes to the Admins', async ({ app, given }) => {
  const [lead, admin] = [await given.person(), await given.admin()];
  const team = await given.team({ coordinators: [lead] });
  await app.people.suspend(null, lead.id, { reason: 'Test' });
  await app.teams.requestToJoin((await given.person()).id, team.id);
  expect(await app.notifications.countUnread(admin.id)).toBe(1);
});
