import { systemTeamIds } from '@guildhall/application/contracts/teams';
import { expect } from 'vitest';
import { givenPeople } from '../shifts/given.ts';
import { tally, test } from '../support/app.ts';

const add = (app, team, fields) => app.posts.create(null, team.id, { title: 'First-aider', ...fields });
const appoint = (app, post, { id }) => app.posts.appoint(null, post.id, { personId: id });
const holdersOf = async (app, { id }) => (await app.posts.get(id)).holderIds;

test('holders fill the most pressing slots, join the team, and cannot be cut out', async ({ app, given }) => {
  const [team, people] = [await given.team(), await givenPeople(app, 2)];
  const post = await add(app, team, { critical: 1, important: 2, optional: 1 });

  await appoint(app, post, people[0]);

  expect((await appoint(app, post, people[1])).vacancies).toEqual({ critical: 0, important: 1, optional: 1 });
  expect(await app.teams.memberIds(team.id)).toHaveLength(2);
  await expect(appoint(app, post, people[0])).rejects.toThrow('teamPost.alreadyHeld');
  await expect(app.posts.update(null, post.id, { important: 0, optional: 0 })).rejects.toThrow(
    'teamPost.fewerThanHolders',
  );
});

test('of many appointments at once, only as many succeed as there are slots', async ({ app, given }) => {
  const [team, people] = [await given.team(), await givenPeople(app, 6)];
  const post = await add(app, team, { important: 2 });

  expect(await tally(people.map((person) => appoint(app, post, person)))).toEqual({ ok: 2, 'teamPost.full': 4 });
  expect(await app.teams.memberIds(team.id)).toHaveLength(2);
});

test('one post confers coordination, which comes and goes with it', async ({ app, given }) => {
  const [team, person] = [await given.team(), await given.person()];
  const post = await add(app, team, { coordinates: true });
  await expect(add(app, team, { coordinates: true })).rejects.toThrow('teamPost.anotherCoordinates');
  const roles = [];

  for (const step of [
    () => appoint(app, post, person),
    () => app.posts.update(null, post.id, { coordinates: false }),
    () => app.posts.update(null, post.id, { coordinates: true }),
    () => app.posts.release(null, post.id, person.id),
  ]) {
    await step();
    roles.push((await app.teams.getMember(team.id, person.id)).role);
  }

  expect(roles).toEqual(['coordinator', 'member', 'coordinator', 'member']);
});

test.for([
  ['leaving', (app, { id }, team) => app.teams.removeMember(null, team.id, id), 1],
  ['standing down', (app, { id }, team) => app.teams.changeMember(null, team.id, id, { role: 'member' }), 1],
  ['suspension', (app, { id }) => app.people.suspend(null, id, { reason: 'Test' }), 0],
  ['deletion', (app, { id }) => app.people.delete(null, id), 0],
])('%s frees a slot', async ([, end, elsewhere], { app, given }) => {
  const [team, person] = [await given.team(), await given.person()];
  const posts = [await add(app, team, { coordinates: true }), await add(app, await given.team())];
  for (const post of posts) await appoint(app, post, person);

  await end(app, person, team);

  expect([await holdersOf(app, posts[0]), (await holdersOf(app, posts[1])).length]).toEqual([[], elsewhere]);
});

test("a post of the Board's team is for those on the Board, while they are", async ({ app, given }) => {
  const [board, person] = [{ id: systemTeamIds.board }, await given.person()];
  const post = await add(app, board, { title: 'Treasurer' });
  await expect(appoint(app, post, person)).rejects.toThrow('teamPost.notInKeptTeam');
  await expect(add(app, board, { coordinates: true })).rejects.toThrow('team.keptBySite');
  const term = await app.roles.grant(null, { personId: person.id, role: 'Board' });
  await appoint(app, post, person);

  await app.roles.end(null, term.id);

  expect(await holdersOf(app, post)).toEqual([]);
});

test('the roster has the vacancies that a member may know of, the most pressing first', async ({
  app,
  given,
  site,
}) => {
  const [team, gone, hidden] = [await given.team(), await given.team(), await given.team({ joining: 'hidden' })];
  await add(app, team, { title: 'Spare', optional: 1 });
  await add(app, team, { title: 'Urgent', critical: 1 });
  await appoint(app, await add(app, team, { title: 'Filled' }), await given.person());
  const unseen = [await add(app, gone), await add(app, hidden)];
  await app.teams.delete(null, gone.id);
  const member = await site.as(await given.person());

  expect((await member.open('/posts')).rows).toEqual(['Urgent', 'Spare']);
  expect((await member.open('/posts?vacancy=important')).rows).toEqual(['Urgent']);
  expect((await member.open('/posts?vacancy=')).rows).toEqual(['Urgent', 'Spare', 'Filled']);
  for (const { id } of unseen) expect((await member.open(`/posts/${id}`)).status).toBe(404);
});

test('a coordinator adds and fills a post, but cannot make it confer coordination', async ({ given, site }) => {
  const [person, ada] = [await given.person(), await given.person({ name: 'Ada' })];
  const team = await given.team({ coordinators: [person] });
  const [coordinator, holder] = [await site.as(person), await site.as(ada)];

  const { url } = await (await coordinator.open(`/teams/${team.id}/posts/new`)).submit({
    title: 'Cook',
    coordinates: 'true',
  });
  await (await coordinator.open(`${url}/appoint`)).submit({ personId: ada.id });

  expect((await holder.api(`GET ${url}`)).body).toMatchObject({ coordinates: false, holderIds: [ada.id] });
  expect((await coordinator.api(`PATCH ${url}`, { coordinates: true })).status).toBe(403);
  expect((await coordinator.api(`POST /teams/${team.id}/posts`, { title: 'Chief', coordinates: true })).status).toBe(
    403,
  );
  expect((await (await holder.open(`${url}/holders/${ada.id}/release`)).submit()).text).toContain(
    '1 important slot free',
  );
});

test('a merge leaves one person in one slot', async ({ app, given }) => {
  const [post, people] = [await add(app, await given.team(), { important: 2 }), await givenPeople(app, 2)];
  for (const person of people) await appoint(app, post, person);

  await app.duplicates.merge(null, { survivorId: people[1].id, duplicateId: people[0].id });

  expect(await holdersOf(app, post)).toEqual([people[1].id]);
});

test('deleting the coordinating post ends its coordination, and the log says what it was', async ({
  app,
  given,
  site,
}) => {
  const [team, admin] = [await given.team(), await given.admin()];
  const post = await appoint(app, await add(app, team, { coordinates: true }), admin);

  await app.posts.delete(null, post.id);

  expect((await app.teams.getMember(team.id, admin.id)).role).toBe('member');
  expect((await (await site.as(admin)).open('/audit')).text).toMatch(/Post deleted.*Held by: 1/);
});
