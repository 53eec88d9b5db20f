import { expect } from 'vitest';
import { givenRota } from '../shifts/given.ts';
import { test } from '../support/app.ts';
import { givenTeam } from './given.ts';

const writeLink = (page) => page.document.querySelector('a[href^="/messages/new"]')?.getAttribute('href');

test('a coordinator writes from the team page, previews and sends, and a member reads it', async ({
  app,
  given,
  site,
}) => {
  const { author, ada, team } = await givenTeam({ app, given });
  const [coordinator, member] = [await site.as(author), await site.as(ada)];
  expect(writeLink(await member.open(`/teams/${team.id}`))).toBeUndefined();

  const form = await coordinator.open(writeLink(await coordinator.open(`/teams/${team.id}`)));
  const preview = await form.submit({ subject: 'Picnic', body: 'Come, *{name}*!' });
  expect([preview.texts('.prose'), preview.rows]).toEqual([['Come, Cy!'], ['Ada', 'Bo', 'Cy']]);
  expect((await member.open(`${preview.url}/read`)).status).toBe(404);
  const sent = await (await coordinator.open(`${preview.url}/send`)).submit();

  expect(sent.texts('#mailing-progress .list-group a')).toEqual([expect.stringMatching(/^Waiting ?3$/)]);
  const [item] = (await app.notifications.list(ada.id)).rows;
  expect((await member.open(`/notifications/${item.id}`)).texts('.prose')).toEqual(['Come, Ada!']);
  expect((await member.api(`GET ${item.path.replace('messages', 'mailings')}`)).body).toMatchObject({
    subject: 'Picnic',
    text: 'Come, Ada!',
  });
  expect((await (await site.as(await given.admin())).open(`${preview.url}/read`)).status).toBe(404);
});

test('a rota and a shift lead to a message for their people', async ({ app, given, site }) => {
  const { coordinator, rota, shift } = await givenRota({ app, given });
  const browser = await site.as(coordinator);

  for (const [path, name] of [
    [`/shifts/rotas/${rota.id}`, 'Rota: Gate'],
    [`/shifts/${(await shift()).id}`, 'Shift: Morning, 10 Mar 2030, 10:00'],
  ]) {
    const form = await browser.open(writeLink(await browser.open(path)));
    expect((await form.submit({ subject: 'Hello', body: 'Text' })).text).toContain(name);
  }
});

test('ticked people stay ticked, and the text stays, through a refusal', async ({ app, given, site }) => {
  const { author, ada, bo } = await givenTeam({ app, given });
  const form = await (await site.as(author)).open(`/people?bulk=message&id=${ada.id}&id=${bo.id}`);

  const refused = await form.submit({ subject: 'Hello', body: 'Dear {nombre}' });

  expect([refused.errors.body, refused.values().body]).toEqual([expect.stringContaining('{nombre}'), 'Dear {nombre}']);
  expect((await refused.submit({ body: 'Dear {name}' })).rows).toEqual(['Ada', 'Bo']);
});

test('a stale edit keeps what was typed', async ({ app, given, site }) => {
  const { author, draft } = await givenTeam({ app, given });
  const { id } = await draft();
  const form = await (await site.as(author)).open(`/messages/${id}/edit`);
  await app.messages.update(author.id, id, { body: 'From another tab' });

  const stale = await form.submit({ body: 'A long letter' });

  expect([stale.status, stale.values().body]).toEqual([409, 'A long letter']);
  expect((await stale.submit()).texts('.prose')).toEqual(['A long letter']);
});

test.for(['es', 'tr'])("an author's pages and the log read in %s", async (language, { app, given, site }) => {
  const { author, draft } = await givenTeam({ app, given });
  await app.roles.grant(null, { personId: author.id, role: 'Admin' });
  const [browser, { id }] = [await site.as(author, { 'accept-language': language }), await draft()];
  const form = await browser.open(`/messages/${id}/send`);

  for (const page of [
    await form.submit({ sendAt: '2030-04-01T10:00' }),
    await (await browser.open(form.url)).submit({ sendAt: '' }),
    await browser.open('/audit'),
  ]) {
    expect([page.status, page.text]).toEqual([200, expect.not.stringMatching(/undefined|mailing\./)]);
  }
});
