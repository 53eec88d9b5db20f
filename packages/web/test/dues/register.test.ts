import { expect } from 'vitest';
import { actorOf } from '../../src/main/index.ts';
import { csv } from '../spreadsheets/files.ts';
import { test } from '../support/app.ts';
import { enrol, givenPlan, payUp } from './given.ts';

test('"paid until" is imported, and importing it again changes nothing', async ({ app, given }) => {
  const [{ id, email }] = [await given.person(), await givenPlan(app)];
  const file = csv('Email;Type;Paid until;Joined', `${email.toUpperCase()};adult;31.12.2030;15.06.1999`);
  await app.spreadsheets.importNow(null, 'dues', file);
  await app.spreadsheets.importNow(null, 'dues', file);
  expect(await app.dues.ofPeople([id])).toMatchObject([
    { status: 'current', paidUntil: '2030-12-31', memberSince: '1999-06-15', version: 1 },
  ]);
});

test('dues pick people out for a treasurer, and for no plain member', async ({ app, given }) => {
  const [paid, owing, without] = [await given.person(), await given.person(), await given.person()];
  const plan = await givenPlan(app);
  await enrol(app, paid, plan, { creditedUntil: '2030-12-31' });
  await enrol(app, owing, plan);
  await app.dues.run(null);
  const treasurer = await actorOf(app, (await given.person({ role: 'FinanceAdmin' })).id);
  const narrow = (reader, criteria) => app.segments.narrow(reader, [paid.id, owing.id, without.id], criteria);

  expect(await narrow(treasurer, { dues: 'current' })).toEqual([paid.id]);
  expect(await narrow(treasurer, { dues: 'owes' })).toEqual([owing.id]);
  expect(await narrow(treasurer, { dues: 'none' })).toEqual([without.id]);
  expect(await narrow(treasurer, { duesPlan: plan.id })).toEqual([paid.id, owing.id]);
  await expect(narrow(await actorOf(app, paid.id), { dues: 'owes' })).rejects.toMatchObject({
    code: 'error.invalidInput',
  });
});

test.for([
  ['only the duplicate has paid', 1, 0],
  ['both have paid', 2, 1],
])('a merge leaves one paid period when %s', async ([, payers, toRefund], { app, given }) => {
  const [plan, survivor, duplicate] = [await givenPlan(app), await given.person(), await given.person()];
  const both = [await enrol(app, duplicate, plan, { memberSince: '2001-02-03' }), await enrol(app, survivor, plan)];
  await app.dues.run(null);
  for (const each of both.slice(0, payers)) await payUp(app, each);

  await app.duplicates.merge(null, { survivorId: survivor.id, duplicateId: duplicate.id });

  expect(await app.dues.ofPeople([survivor.id, duplicate.id])).toMatchObject([
    { personId: survivor.id, status: 'current', owes: false, memberSince: '2001-02-03' },
  ]);
  expect(await app.dues.periodsOf(both[1].id)).toHaveLength(1);
  const count = async (standing) => (await app.payments.list({ personId: survivor.id, standing })).total;
  expect([await count('settled'), await count('cancelled'), await count('toRefund')]).toEqual([1, 1, toRefund]);
});
