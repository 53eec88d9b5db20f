import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { givenPublicPage, picture } from './given.ts';

test("a visitor sees the text, the buttons and the coordinators' names and pictures, and no more", async ({
  app,
  given,
  site,
}) => {
  const member = await app.people.setPicture(null, (await given.person({ name: 'Ada' })).id, { picture });
  const { team, coordinator } = await givenPublicPage({ app, given }, { members: [member] });
  const visitor = site.anonymous();

  const page = await visitor.open(
    (await visitor.open('/public/teams')).document.querySelector('.row-title a').getAttribute('href'),
  );

  expect(page.text).toMatch(/We cook\..*Join us.*Cy/);
  expect(page.document.toString()).not.toMatch(new RegExp(`Recipes|>Ada<|${coordinator.email}|${coordinator.id}`));
  const statusOf = async ({ pictureId }) =>
    (await visitor.request({ url: `/public/teams/${team.id}/pictures/${pictureId}` })).statusCode;
  expect([await statusOf(coordinator), await statusOf(member)]).toEqual([200, 404]);
});

test("resources are for the team's own people", async ({ app, given, site }) => {
  const [member, outsider] = [await given.person(), await given.person()];
  const { team } = await givenPublicPage({ app, given }, { members: [member] });
  const textFor = async (person) => (await (await site.as(person)).open(`/teams/${team.id}`)).text;

  expect(await textFor(member)).toContain('Recipes');
  expect(await textFor(outsider)).toMatch(/^(?!.*Recipes).*We cook/);
  expect((await (await site.as(outsider)).api(`GET /teams/${team.id}/page`)).body.resources).toEqual([]);
});

test.for([
  ['is hidden', (app, { id }) => app.teams.update(null, id, { joining: 'hidden' })],
  [
    'becomes a sub-team',
    async (app, { id }, given) => app.teams.update(null, id, { parentId: (await given.team()).id }),
  ],
  ['is deleted', (app, { id }) => app.teams.delete(null, id)],
])('a page is not public once its team %s', async ([, change], { app, given, site }) => {
  const { team } = await givenPublicPage({ app, given });

  await change(app, team, given);

  expect((await site.anonymous().open(`/public/teams/${team.id}`)).status).toBe(404);
  expect(await app.teampages.publicTeams()).toEqual([]);
  await expect(app.teampages.update(null, team.id, { isPublic: true })).rejects.toMatchObject({
    code: expect.stringMatching(/cannotBePublic|notFound/),
  });
});

test('a coordinator edits the page, and keeps their text through a script link and a stale edit', async ({
  app,
  given,
  site,
}) => {
  const person = await given.person();
  const team = await given.team({ coordinators: [person] });
  const form = await (await site.as(person)).open(`/teams/${team.id}/page`);

  const refused = await form.submit({ body: 'Ours', buttons: 'Press javascript:alert(1)' });
  expect(Object.keys(refused.errors)).toEqual(['buttons']);
  await app.teampages.update(null, team.id, { body: 'Theirs' });
  const stale = await refused.submit({ buttons: 'Write to us mailto:us@example.org' });
  expect([stale.status, stale.values().body]).toEqual([409, 'Ours']);

  const saved = await stale.submit();
  expect([saved.texts('.prose'), saved.texts('a[href="mailto:us@example.org"]')]).toEqual([['Ours'], ['Write to us']]);
});

test('hiding a team makes its page private for good, and the log says so', async ({ app, given, site }) => {
  const { team } = await givenPublicPage({ app, given });

  for (const joining of ['hidden', 'open']) await app.teams.update(null, team.id, { joining });

  expect(await app.teampages.publicTeams()).toEqual([]);
  expect((await (await site.as(await given.admin())).open('/audit')).text).toMatch(
    /Show it to visitors: Yes → No.*Join us \/sign-in/,
  );
});

test('visitors are led to the public teams while there are any', async ({ app, given, site }) => {
  const links = async () => (await site.anonymous().open('/sign-in')).texts('header a[href="/public/teams"]');
  expect(await links()).toEqual([]);

  const { team } = await givenPublicPage({ app, given });
  expect(await links()).toEqual(['Our teams']);

  await app.teams.delete(null, team.id);
  expect(await links()).toEqual([]);
});
