import { expect } from 'vitest';
import { historyOf, invalid, tally, test } from '../support/app.ts';
import { createGiven } from '../support/given.ts';
import { givenPeople, givenRota, hours, newsOf, signUpAll, statesOf } from './given.ts';

async function arrange({ app, given }, fields = {}) {
  const { id } = await app.volunteers.createQualification(null, { name: 'First aid', ...fields });
  const arranged = await givenRota({ app, given });
  await app.shifts.updateRota(null, arranged.rota.id, { qualificationIds: [id] });
  const award = (person, expiresOn) => app.volunteers.award(null, person.id, { qualificationId: id, expiresOn });
  return { ...arranged, qualificationId: id, award };
}

const unqualified = { code: 'shiftSignUp.unqualified', params: { names: 'First aid' } };
const flagged = async (app, person) => app.shifts.unqualified(await app.shifts.upcomingOf(person.id));

test('a claim counts once it is confirmed, and a new date must be confirmed again', async ({ app, given, site }) => {
  const { shift: add, qualificationId } = await arrange({ app, given });
  const [shift, ana, organiser] = [await add(), await given.person(), await given.person({ role: 'ShiftsAdmin' })];
  const [own, staff] = [await site.as(ana), await site.as(organiser)];

  expect((await (await own.open(`/people/${ana.id}/qualifications/new`)).submit({ qualificationId })).notice).toContain(
    'once an organiser has confirmed',
  );
  await expect(app.shifts.signUp(ana.id, shift.id)).rejects.toMatchObject(unqualified);
  expect(await newsOf(app, organiser)).toEqual(['holding.news.declared']);
  await (await staff.open(`/qualifications/${qualificationId}`)).press('/confirm?version=1');
  const place = await app.shifts.signUp(ana.id, shift.id);
  expect(await flagged(app, ana)).toEqual([]);

  const { id } = await app.volunteers.declare(ana.id, ana.id, { qualificationId, expiresOn: '2099-01-01' });
  expect(await flagged(app, ana)).toEqual([place.id]);
  expect((await staff.open(`/shifts/${shift.id}`)).text).toContain('Lacks a qualification');
  expect((await staff.api(`POST /holdings/${id}/confirm`, { version: 1 })).status).toBe(409);
});

test('nobody but an Admin confirms their own, and a word is enough where no confirmation is needed', async ({
  app,
  given,
  site,
}) => {
  const { shift, qualificationId } = await arrange({ app, given }, { needsConfirmation: false });
  const organiser = await given.person({ role: 'ShiftsAdmin' });
  const staff = await site.as(organiser);
  const { body } = await staff.api(`POST /people/${organiser.id}/holdings`, { qualificationId });

  expect((await staff.api(`POST /holdings/${body.id}/confirm`, {})).status).toBe(403);
  expect((await staff.api(`POST /people/${organiser.id}/holdings/award`, { qualificationId })).status).toBe(403);
  expect((await app.shifts.signUp(organiser.id, (await shift()).id)).state).toBe('confirmed');
});

test("it must be valid on the shift's day, unless a coordinator gives a reason", async ({ app, given, site }) => {
  const { shift: add, award, coordinator } = await arrange({ app, given });
  const [shift, ana] = [await add(), await given.person()];
  await award(ana, '2030-03-09');

  await expect(app.shifts.signUp(ana.id, shift.id)).rejects.toMatchObject(unqualified);
  const refused = await (await (await site.as(coordinator)).open(`/shifts/${shift.id}/assign`)).submit({
    personId: ana.id,
  });
  expect(refused.errors.waiver).toContain('First aid');
  await refused.submit({ waiver: 'Renewing on Friday' });

  expect([await statesOf(app, shift), await flagged(app, ana)]).toEqual([['confirmed'], []]);
  expect(await historyOf(app, shift.id)).toContain('shift.qualificationWaived');
  expect(
    (await (await site.as(await given.person())).api(`GET /shifts/${shift.id}/sign-ups`)).body.rows[0].waiver,
  ).toBeUndefined();
});

test('someone who lost it keeps their turn on the waiting list, and moves up on getting it back', async ({
  app,
  given,
}) => {
  const { shift: add, award } = await arrange({ app, given });
  const shift = await add({ maximum: 2 });
  const people = await givenPeople(app, 4);
  for (const person of people) await award(person);
  const places = await signUpAll(app, people, shift);
  await award(people[2], '2030-03-02');

  for (const { id } of places.slice(0, 2)) await app.shifts.withdrawSignUp(null, id);
  expect((await statesOf(app, shift)).slice(2)).toEqual(['waiting', 'confirmed']);
  await award(people[2]);
  expect((await statesOf(app, shift)).slice(2)).toEqual(['confirmed', 'confirmed']);
});

test('a place that comes free as its next taker qualifies is never left empty', async ({ instances: [app, other] }) => {
  const { shift: add, award, qualificationId } = await arrange({ app, given: createGiven(app) });
  const people = await givenPeople(app, 20);
  for (let round = 0; round < 10; round++) {
    const [holder, hopeful] = people.slice(round * 2);
    const shift = await add(hours(round, round + 1));
    for (const person of [holder, hopeful]) await award(person);
    const [place] = await signUpAll(app, [holder, hopeful], shift);
    await award(hopeful, '2030-03-02');

    await Promise.all([
      app.shifts.withdrawSignUp(holder.id, place.id),
      other.volunteers.award(null, hopeful.id, { qualificationId }),
    ]);

    expect(await statesOf(app, shift)).toEqual(['withdrawn', 'confirmed']);
  }
});

test('whoever signs up as their qualification is removed is refused or flagged', async ({
  instances: [app, other],
}) => {
  const { shift: add, award } = await arrange({ app, given: createGiven(app) });
  const shift = await add({ maximum: 10 });
  for (const person of await givenPeople(app, 10)) {
    const { id } = await award(person);
    const [outcome] = await Promise.all([
      tally([app.shifts.signUp(person.id, shift.id)]),
      other.volunteers.removeHolding(null, id),
    ]);
    expect((await flagged(app, person)).length + (outcome['shiftSignUp.unqualified'] ?? 0)).toBe(1);
  }
});

test('only what exists can be required, and what is required cannot be deleted', async ({ app, given }) => {
  const { rota, event, qualificationId } = await arrange({ app, given });

  await expect(app.shifts.updateRota(null, rota.id, { qualificationIds: [event.id] })).rejects.toMatchObject(
    invalid({ qualificationIds: 'qualification.unknown' }),
  );
  await expect(app.volunteers.deleteQualification(null, qualificationId)).rejects.toMatchObject({
    code: 'shift.qualificationInUse',
  });
  await app.shifts.updateRota(null, rota.id, { qualificationIds: [] });
  await app.volunteers.deleteQualification(null, qualificationId);
  expect(await app.volunteers.qualifications()).toEqual([]);
});

test('a volunteer profile is for its owner and coordinators, and a history for every member', async ({
  app,
  given,
  site,
}) => {
  const { coordinator } = await arrange({ app, given });
  const ana = await given.person({ languages: ['tr'] });
  const [own, path] = [await site.as(ana), `/people/${ana.id}`];
  await (await own.open(`${path}/volunteer-profile`)).submit({ skills: 'Welding', tags: 'Outdoors, food' });
  await (await own.open(`${path}/experiences/new`)).submit({ event: 'Winter market', heldOn: '2029-12-01' });

  expect((await (await site.as(coordinator)).open(path)).text).toMatch(
    /Winter market.*Welding.*Turkish.*outdoors, food/,
  );
  expect((await (await site.as(await given.person())).open(path)).text).toMatch(/^(?!.*Welding).*Winter market/);
});
