import { expect } from 'vitest';
import { givenRota, signUpAll } from '../shifts/given.ts';
import { invalid, test } from '../support/app.ts';
import { givenTeam, outcomesOf } from './given.ts';

const closed = invalid({ targetId: 'mailing.closedAudience' });

test("a coordinator cannot write to another team's people, rota or shift", async ({ app, given }) => {
  const { ada, draft } = await givenTeam({ app, given });
  const { team, rota, shift, coordinator } = await givenRota({ app, given });

  for (const [audience, { id }] of Object.entries({ team, rota, shift: await shift() })) {
    await expect(draft({ audience, targetId: id })).rejects.toMatchObject(closed);
  }
  await expect(draft({ audience: 'people', personIds: [ada.id, coordinator.id] })).rejects.toMatchObject(
    invalid({ personIds: 'mailing.outOfReach' }),
  );
});

test('a hidden team is refused like one that does not exist', async ({ app, given }) => {
  const [author, hidden] = [await given.person({ role: 'PeopleAdmin' }), await given.team({ joining: 'hidden' })];

  for (const targetId of [hidden.id, author.id]) {
    const fields = { audience: 'team', targetId, subject: 'Hello', body: 'Text' };
    await expect(app.messages.create(author.id, fields)).rejects.toMatchObject(closed);
  }
});

test('a merge hands over drafts, ticks and what was received', async ({ app, given }) => {
  const { author, ada, bo, draft } = await givenTeam({ app, given });
  const fields = { audience: 'people', personIds: [ada.id] };
  const [sent, ticked] = [await app.messages.send(author.id, (await draft(fields)).id), await draft(fields)];
  const merge = (survivor, duplicate) =>
    app.duplicates.merge(null, { survivorId: survivor.id, duplicateId: duplicate.id });

  await merge(bo, ada);
  expect([await outcomesOf(app, sent), await outcomesOf(app, ticked)]).toEqual([
    { Bo: 'waiting' },
    { Bo: 'reachable' },
  ]);
  await merge(bo, author);
  expect((await app.messages.list(bo.id)).total).toBe(2);
});

test('of a segment, a coordinator reaches their own teams and an Admin everyone', async ({ app, given }) => {
  const { ada, draft } = await givenTeam({ app, given });
  const [admin, outsider] = [await given.admin(), await given.person({ name: 'Outsider' })];
  const shift = await (await givenRota({ app, given })).shift({ maximum: 2 });
  await signUpAll(app, [ada, outsider], shift);
  const { id } = await app.segments.create(admin.id, { name: 'Booked', criteria: { shift: 'some' } });
  const fields = { audience: 'segment', targetId: id, subject: 'Hello', body: 'Text' };

  expect(await outcomesOf(app, await draft(fields))).toEqual({ Ada: 'reachable' });
  expect(Object.keys(await outcomesOf(app, await app.messages.create(admin.id, fields)))).toEqual(['Ada', 'Outsider']);
});

test('those with no shift are found when they are asked for, and only by someone who may know', async ({
  app,
  given,
}) => {
  const { shift } = await givenRota({ app, given }, { admission: 'open' });
  const [admin, idle] = [await given.person({ role: 'Admin' }), await given.person({ name: 'Idle' })];
  const fields = { audience: 'withoutShift', subject: 'Hello', body: 'Text' };
  const draft = await app.messages.create(admin.id, fields);
  expect(await outcomesOf(app, draft)).toHaveProperty('Idle');

  await app.shifts.assign(admin.id, (await shift()).id, { personId: idle.id });
  expect(await outcomesOf(app, draft)).not.toHaveProperty('Idle');
  const clerk = await given.person({ role: 'PeopleAdmin' });
  for (const audience of ['withoutShift', 'unpaid']) {
    await expect(app.messages.create(clerk.id, { ...fields, audience })).rejects.toMatchObject(closed);
  }
});
