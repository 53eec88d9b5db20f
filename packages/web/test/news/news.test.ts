import { expect } from 'vitest';
import { historyOf } from '../support/app.ts';
import { test } from '../support/mail.ts';

const write = (app, title, fields) => app.news.create(null, { title, body: 'Text', ...fields });
const headlines = async (visitor) => (await visitor.open('/')).texts('.row-title a[href^="/news/"]');

test('the home page has what is current for a member, pinned first', async ({ app, given, site, clock }) => {
  const person = await given.person();
  const [own, other] = [await given.team({ members: [person] }), await given.team()];
  await write(app, 'Pinned', { pinned: true, publishAt: '2029-01-01T00:00:00Z' });
  await write(app, 'Brief', { expireAt: '2030-03-02T00:00:00Z' });
  await write(app, 'Ours', { teamId: own.id, publishAt: '2030-02-01T00:00:00Z' });
  const kept = [
    await write(app, 'Theirs', { teamId: other.id }),
    await write(app, 'Later', { publishAt: '2030-03-02T00:00:00Z' }),
  ];
  const member = await site.as(person);

  expect(await headlines(member)).toEqual(['Pinned', 'Brief', 'Ours']);
  expect((await member.open('/')).texts('.row-details')).toContain('1 Mar 2030 Text');
  for (const { id } of kept) expect((await member.open(`/news/${id}`)).status).toBe(404);
  for (const query of ['phase=scheduled', `teamId=${other.id}`])
    expect((await member.api(`GET /news?${query}`)).body.total).toBe(0);
  clock.advance({ days: 1 });
  expect(await headlines(member)).toEqual(['Pinned', 'Later', 'Ours']);
  expect((await member.open('/news?phase=expired')).rows).toEqual(['Brief']);
});

test('news is mailed to its team once, when it is published', async ({ app, given, clock, post }) => {
  const [reader] = [await given.person({ email: 'reader@example.org' }), await given.person()];
  const team = await given.team({ members: [reader] });
  const { id } = await write(app, 'Keys', {
    teamId: team.id,
    body: '**Moved**',
    byMail: true,
    publishAt: '2030-03-02T00:00:00Z',
  });
  await write(app, 'Quiet');
  await app.news.mailDue();
  expect(await post()).toEqual([]);

  clock.advance({ days: 1 });
  await Promise.all([app.news.mailDue(), app.news.mailDue()]);
  await app.news.update(null, id, { pinned: true });

  expect(await post()).toMatchObject([
    { recipients: ['reader@example.org'], subject: 'Keys', html: expect.stringContaining('<strong>Moved</strong>') },
  ]);
  expect(await historyOf(app, id)).toEqual(['article.created', 'article.mailed', 'article.updated']);
});

test('mail of deleted news does not leave', async ({ app, given, post }) => {
  await given.person();
  const { id, mailedAt } = await write(app, 'Mistake', { byMail: true });

  await app.news.delete(null, id);

  expect([mailedAt, await post()]).toEqual(['2030-03-01T12:00:00.000Z', []]);
});

test('a coordinator writes for their team alone, and keeps their text through a refusal', async ({ given, site }) => {
  const person = await given.person();
  await given.team({ coordinators: [person] });
  const form = await (await site.as(person)).open('/news/new');
  const fields = { title: 'Keys', body: '*Moved* <script>x</script>' };

  expect((await form.submit({ ...fields, teamId: '' })).status).toBe(403);
  const refused = await (await (await site.as(person)).open('/news/new')).submit({
    ...fields,
    expireAt: '2030-01-01T00:00',
  });

  expect(Object.keys(refused.errors)).toEqual(['expireAt']);
  expect((await refused.submit({ expireAt: '' })).texts('.prose')).toEqual(['Moved <script>x</script>']);
});

test('the log says what deleted news was, and to how many it went', async ({ app, given, site }) => {
  const admin = await given.admin();
  await app.news.delete(null, (await write(app, 'Mistake', { byMail: true, pinned: true })).id);

  expect((await (await site.as(admin)).open('/audit')).text).toMatch(/News deleted.*Title: Mistake.*Mails queued: 1/);
});
