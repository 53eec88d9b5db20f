import { hash } from 'node:crypto';
import { expect } from 'vitest';
import { historyOf, tally, test } from '../support/app.ts';
import { createGiven } from '../support/given.ts';

const rules = { title: 'Rules', text: 'Be kind.' };

test('a record holds the version, the time and the hash of the text, once and for ever', async ({
  app,
  given,
  clock,
  sql,
}) => {
  const [{ id: personId }, { id }] = [await given.person(), await app.consent.create(null, rules)];

  expect(await tally([1, 2].map(() => app.consent.sign(personId, id, { edition: 1 })))).toEqual({
    ok: 1,
    'document.alreadySigned': 1,
  });
  expect((await app.consent.records(id)).rows).toMatchObject([
    { personId, edition: 1, at: clock.now(), hash: hash('sha256', rules.text) },
  ]);
  for (const statement of ['delete from consent.consents', "update consent.editions set text = ''"])
    await expect(sql.unsafe(statement)).rejects.toThrow('append-only');
});

test('a new version must be signed within seven days, or the site closes until it is', async ({
  app,
  given,
  clock,
  site,
}) => {
  const [person, { id }] = [await given.admin(), await app.consent.create(null, rules)];
  await app.consent.sign(person.id, id, { edition: 1 });
  const { open, api } = await site.as(person);
  await app.consent.publish(null, id, { text: 'Be kinder.' });
  const afterwards = async (time) => {
    clock.advance(time);
    await app.guildhall.jobs.runRecurring();
    return (await api('GET /people')).status;
  };

  expect([await afterwards({ days: 7, minutes: -1 }), await afterwards({ minutes: 1 })]).toEqual([200, 403]);
  expect(await open('/audit')).toMatchObject({
    title: 'Welcome',
    text: expect.stringContaining('The time to sign has run out'),
  });
  await expect(app.consent.sign(person.id, id, { edition: 1 })).rejects.toMatchObject({ code: 'document.outdated' });
  await (await open(`/documents/${id}`)).press('edition=2');
  expect([(await api('GET /people')).status, await afterwards({ days: 1 })]).toEqual([200, 200]);
});

test('another version gives no more time, and retiring the document frees everyone', async ({ app, given, clock }) => {
  const [person, { id }] = [await given.person(), await app.consent.create(null, { ...rules, graceDays: 1 })];
  clock.advance({ days: 1 });
  await app.consent.publish(null, id, { text: 'Be kinder.', graceDays: 30 });
  await app.consent.enforce();
  expect(await app.consent.isRestricted(person.id)).toBe(true);

  await app.consent.retire(null, id);
  expect(await app.consent.isRestricted(person.id)).toBe(false);
});

test("a team's document binds only its members, and is unknown to others", async ({ app, given, site }) => {
  const [insider, outsider] = [await given.person(), await given.person()];
  const { id } = await app.consent.create(null, {
    ...rules,
    graceDays: 0,
    teamId: (await given.team({ members: [insider] })).id,
  });
  await app.consent.enforce();

  expect([await app.consent.isRestricted(insider.id), await app.consent.isRestricted(outsider.id)]).toEqual([
    true,
    false,
  ]);
  expect((await (await site.as(outsider)).open(`/documents/${id}`)).status).toBe(404);
});

test('two instances that enforce at once restrict a person once', async ({ instances }) => {
  const { id } = await createGiven(instances[0]).person();
  await instances[0].consent.create(null, { ...rules, graceDays: 0 });
  await Promise.all(instances.map(({ consent }) => consent.enforce()));
  expect(await historyOf(instances[0], id)).toEqual(['person.created', 'person.restricted']);
});
