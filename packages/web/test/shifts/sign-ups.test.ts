import { systemTeamIds } from '@guildhall/application/contracts/teams';
import { expect } from 'vitest';
import { historyOf, invalid, test } from '../support/app.ts';
import { givenPeople, givenRota, hours, newsOf, signUpAll, statesOf } from './given.ts';

const wrongState = { code: 'shiftSignUp.wrongState' };

test('a sign-up is pending until a coordinator confirms or refuses it', async ({ app, given }) => {
  const { coordinator, shift: add } = await givenRota({ app, given }, { admission: 'byApproval' });
  const [shift, people] = [await add({ maximum: 2 }), await givenPeople(app, 2)];
  const [first, second] = await signUpAll(app, people, shift);
  expect(await statesOf(app, shift)).toEqual(['pending', 'pending']);
  expect(await newsOf(app, coordinator)).toEqual(['shift.news.requested', 'shift.news.requested']);

  await app.shifts.confirmSignUp(coordinator.id, first.id);
  await app.shifts.refuseSignUp(coordinator.id, second.id, { reason: 'Needs a licence' });
  expect(await statesOf(app, shift)).toEqual(['confirmed', 'refused']);
  expect(await newsOf(app, people[1])).toEqual(['shiftSignUp.news.refused']);
  expect((await app.notifications.list(coordinator.id, { kind: 'shifts', unread: true })).total).toBe(0);
  expect((await historyOf(app, shift.id)).slice(-2)).toEqual(['shift.signUp.confirmed', 'shift.signUp.refused']);
  await expect(app.shifts.refuseSignUp(null, first.id)).rejects.toMatchObject(wrongState);
  await expect(app.shifts.confirmSignUp(null, second.id)).rejects.toMatchObject(wrongState);
  await expect(app.shifts.withdrawSignUp(null, second.id)).rejects.toMatchObject(wrongState);
});

test('ShiftsAdmins are asked when a team has no coordinator', async ({ app, given }) => {
  const admin = await given.person({ role: 'ShiftsAdmin' });
  const { shift } = await givenRota({ app, given }, { admission: 'byApproval', coordinators: [] });
  await signUpAll(app, [await given.person()], await shift());
  expect(await newsOf(app, admin)).toEqual(['shift.news.requested']);
});

test('Admins are asked when nobody else could answer a request', async ({ app, given }) => {
  const admin = await given.admin();
  const { coordinator, rota, shift } = await givenRota({ app, given }, { admission: 'byApproval' });
  const volunteer = async (from) => signUpAll(app, [await given.person()], await shift(hours(from, from + 1)));

  await app.people.suspend(null, coordinator.id, { reason: 'Test' });
  await volunteer(9);
  await app.shifts.updateRota(null, rota.id, { teamId: systemTeamIds.everyone });
  await volunteer(10);
  const shiftsAdmin = await given.person({ role: 'ShiftsAdmin' });
  await app.shifts.updateRota(null, rota.id, { teamId: (await given.team({ joining: 'hidden' })).id });
  await volunteer(11);

  expect(await newsOf(app, admin)).toEqual(Array(3).fill('shift.news.requested'));
  expect(await newsOf(app, shiftsAdmin)).toEqual([]);
});

test('withdrawing ends when the shift starts, and a no-show comes only after it', async ({ app, given, clock }) => {
  const shift = await (await givenRota({ app, given })).shift({ ...hours(13, 14, 1), maximum: 3 });
  const [person, late] = await givenPeople(app, 2);
  const { id } = await app.shifts.signUp(person.id, shift.id);

  clock.advance({ minutes: 119 });
  await expect(app.shifts.withdrawSignUp(person.id, id)).rejects.toMatchObject({ code: 'shift.hasStarted' });
  await expect(app.shifts.signUp(late.id, shift.id)).rejects.toMatchObject({ code: 'shift.hasStarted' });
  await expect(app.shifts.markNoShow(null, id)).rejects.toMatchObject({ code: 'shift.notOver' });
  await app.shifts.assign(null, shift.id, { personId: late.id });
  clock.advance({ minutes: 1 });
  await app.shifts.markNoShow(null, id);
  expect(await statesOf(app, shift)).toEqual(['noShow', 'confirmed']);
});

test('a clash names the other shift, and shifts that only touch do not clash', async ({ app, given }) => {
  const { shift } = await givenRota({ app, given });
  const person = await given.person();
  await signUpAll(app, [person], await shift());
  await expect(signUpAll(app, [person], await shift(hours(11, 13)))).rejects.toMatchObject({
    code: 'shiftSignUp.clash',
    params: { title: 'Morning', when: '2030-03-10 10:00' },
  });
  expect(await signUpAll(app, [person], await shift(hours(12, 13)))).toMatchObject([{ state: 'confirmed' }]);
});

test("a hidden team's shift is not named to someone else", async ({ app, given }) => {
  const person = await given.person({ name: 'Ana' });
  await signUpAll(app, [person], await (await givenRota({ app, given }, { joining: 'hidden' })).shift());
  const { coordinator, shift } = await givenRota({ app, given });
  const refusal = await app.shifts
    .assign(coordinator.id, (await shift()).id, { personId: person.id })
    .catch((error) => error);
  expect([refusal.code, refusal.params]).toEqual(['shiftSignUp.busy', { name: 'Ana' }]);
});

test('the waiting list moves up in order, however a place comes free', async ({ app, given }) => {
  const shift = await (await givenRota({ app, given })).shift();
  const people = await givenPeople(app, 5);
  const signUps = await signUpAll(app, people, shift);
  await expect(app.shifts.confirmSignUp(null, signUps[4].id)).rejects.toMatchObject(wrongState);
  await expect(app.shifts.assign(null, shift.id, { personId: (await given.person()).id })).rejects.toMatchObject({
    code: 'shift.isFull',
  });

  await app.shifts.withdrawSignUp(people[0].id, signUps[0].id);
  await app.shifts.cancelSignUp(null, signUps[1].id);
  await app.shifts.update(null, shift.id, { maximum: 2 });
  expect(await statesOf(app, shift)).toEqual(['withdrawn', 'cancelled', 'confirmed', 'confirmed', 'waiting']);
  expect(await newsOf(app, people[3])).toEqual(['shiftSignUp.news.confirmed']);
  await expect(app.shifts.update(null, shift.id, { maximum: 1 })).rejects.toMatchObject({
    code: 'shift.maximumBelowTaken',
  });
});

test('on a rota by approval, moving up leads to a decision', async ({ app, given }) => {
  const shift = await (await givenRota({ app, given }, { admission: 'byApproval' })).shift();
  const [first] = await signUpAll(app, await givenPeople(app, 2), shift);
  await app.shifts.refuseSignUp(null, first.id);
  expect(await statesOf(app, shift)).toEqual(['refused', 'pending']);
});

test('someone who took a clashing shift is passed over, and moves up once they are free', async ({ app, given }) => {
  const { shift: add } = await givenRota({ app, given });
  const [shift, people] = [await add(), await givenPeople(app, 3)];
  const [holder, , last] = await signUpAll(app, people, shift);
  const [elsewhere] = await signUpAll(app, [people[1]], await add(hours(11, 14)));

  await app.shifts.withdrawSignUp(holder.personId, holder.id);
  expect(await statesOf(app, shift)).toEqual(['withdrawn', 'waiting', 'confirmed']);
  await app.shifts.withdrawSignUp(last.personId, last.id);
  expect(await statesOf(app, shift)).toEqual(['withdrawn', 'waiting', 'withdrawn']);
  await app.shifts.withdrawSignUp(elsewhere.personId, elsewhere.id);
  expect(await statesOf(app, shift)).toEqual(['withdrawn', 'confirmed', 'withdrawn']);
});

test('a suspended person loses their turn and their place, and keeps their past', async ({ app, given, clock }) => {
  const { shift: add } = await givenRota({ app, given });
  const [past, shift, people] = [await add(hours(13, 14, 1)), await add(), await givenPeople(app, 3)];
  await signUpAll(app, [people[0]], past);
  await signUpAll(app, people, shift);
  clock.advance({ days: 1 });

  for (const { id } of [people[1], people[0]]) await app.people.suspend(null, id, { reason: 'Test' });
  expect(await statesOf(app, shift)).toEqual(['cancelled', 'cancelled', 'confirmed']);
  expect(await statesOf(app, past)).toEqual(['confirmed']);
  await expect(app.shifts.signUp(people[1].id, shift.id)).rejects.toMatchObject(
    invalid({ personId: 'person.notAvailable' }),
  );
});

test('a confirmed person is reminded once, a day ahead, and again only if the start moves', async ({
  app,
  given,
  clock,
}) => {
  const shift = await (await givenRota({ app, given })).shift(hours(13, 15, 2));
  const [confirmed, waiting] = await givenPeople(app, 2);
  await signUpAll(app, [confirmed, waiting], shift);

  clock.advance({ minutes: 59 });
  expect(await app.shifts.sendReminders()).toBe(0);
  clock.advance({ minutes: 1 });
  expect([await app.shifts.sendReminders(), await app.shifts.sendReminders()]).toEqual([1, 0]);
  expect([await newsOf(app, confirmed), await newsOf(app, waiting)]).toEqual([['shift.news.reminder'], []]);

  await app.shifts.update(null, shift.id, hours(13, 16, 2));
  expect(await app.shifts.sendReminders()).toBe(0);
  await app.shifts.update(null, shift.id, hours(12, 16, 2));
  expect(await app.shifts.sendReminders()).toBe(1);
});

test("a person's sign-ups are exported, and erasure removes what was written of them", async ({ app, given }) => {
  const person = await given.person({ name: 'Ana López' });
  const shift = await (await givenRota({ app, given })).shift({ notes: 'Ask Ana López for the key' });
  const { id } = await app.shifts.signUp(person.id, shift.id);
  await app.shifts.cancelSignUp(null, id, { reason: 'She is ill' });
  await app.shifts.issueFeed(person.id);
  expect(await app.shifts.exportPersonalData(person.id)).toMatchObject({
    calendarFeedIssuedAt: '2030-03-01T12:00:00.000Z',
    signUps: [{ event: 'Spring fair', shift: 'Morning', state: 'cancelled', reason: 'She is ill' }],
  });

  await app.people.delete(null, person.id);
  await app.unitOfWork(() => app.shifts.erasePersonalData({ personId: person.id, terms: ['Ana López'] }));
  expect(await app.shifts.exportPersonalData(person.id)).toMatchObject({
    calendarFeedIssuedAt: null,
    signUps: [{ reason: null }],
  });
  expect((await app.shifts.get(shift.id)).notes).toBe('Ask […] for the key');
  expect(JSON.stringify(await app.audit.list({ subjectId: shift.id }))).not.toContain('She is ill');
});
