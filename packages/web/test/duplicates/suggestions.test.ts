import { expect } from 'vitest';
import { test } from '../support/app.ts';

const pairsIn = async (app) =>
  (await app.duplicates.suggest({ limit: 500 })).rows.map(
    ({ first, second, reason }) => `${[first.name, second.name].sort().join(' = ')} (${reason})`,
  );

test('a shared mailbox or an uncontradicted name is suggested, and a household is not', async ({ app, given }) => {
  const people = [
    { name: 'A', email: 'ida.s+club@googlemail.com' },
    { name: 'B', email: 'IdaS@gmail.com' },
    { name: 'C', email: 'ida.s@example.org' },
    { name: 'D', email: 'idas@example.org' },
    { name: 'José Örnek', birthday: '01-31' },
    { name: 'ornek, jose' },
    { name: 'Sam Born', birthday: '01-01' },
    { name: 'Sam Born', birthday: '02-02' },
  ];
  for (const profile of people) await given.person(profile);
  for (const postalCode of ['LS1 4AP', 'YO1 7HH'])
    await app.register.update(null, (await given.person({ name: 'Al Post' })).id, { postalCode });
  await app.people.enrol(null, [{ name: 'E', householdEmail: 'idas@gmail.com' }, { name: 'F' }, { name: 'G' }]);

  expect(await pairsIn(app)).toEqual(['A = B (address)', 'José Örnek = ornek, jose (name)']);
});

test('a dismissed pair stays dismissed, also after one of them is merged', async ({ app, given, site }) => {
  const [a, b, c] = [
    await given.person({ name: 'Ida' }),
    await given.person({ name: 'Ida' }),
    await given.person({ name: 'Ida' }),
  ];
  await (await (await site.as(await given.admin())).open('/duplicates')).press('/dismiss');
  expect(await pairsIn(app)).toHaveLength(2);

  await app.duplicates.dismiss(null, { survivorId: c.id, duplicateId: b.id });
  await app.duplicates.merge(null, { survivorId: a.id, duplicateId: b.id });
  expect(await pairsIn(app)).toEqual([]);
});

test('a crowd of namesakes gives a number of pairs in step with its size', async ({ app }) => {
  await app.people.enrol(
    null,
    Array.from({ length: 300 }, () => ({ name: 'John Smith' })),
  );
  const { total } = await app.duplicates.suggest();
  expect([total >= 299, total <= 300 * 8]).toEqual([true, true]);
});

test("proving another record's address asks an Admin to merge, and merges nothing", async ({ app, given, site }) => {
  const [ana, old, admin] = [
    await given.person({ name: 'Ana' }),
    await given.person({ name: 'Old' }),
    await given.admin(),
  ];
  const browser = await site.as(ana);
  const secret = () => given.link('address', ana.id, { email: old.email });

  expect(
    (await browser.api('POST /me/addresses/confirm', { secret: await secret() }, { 'idempotency-key': 'k' })).body.code,
  ).toBe('person.emailTaken');
  expect(await pairsIn(app)).toEqual(['Ana = Old (requested)']);
  expect((await (await browser.open(`/addresses/confirm/${await secret()}`)).submit()).notice).toMatch(
    /asked to merge/,
  );
  expect([(await app.people.findByEmail(old.email)).id, await app.notifications.countUnread(admin.id)]).toEqual([
    old.id,
    2,
  ]);
});
