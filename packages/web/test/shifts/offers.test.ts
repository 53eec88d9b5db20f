import { expect } from 'vitest';
import { tally, test } from '../support/app.ts';
import { createGiven } from '../support/given.ts';
import { givenPeople, givenRota, hours, newsOf, signUpAll } from './given.ts';

const holdersOf = async (app, shift) =>
  (await app.shifts.signUpsFor([shift.id]))
    .filter(({ state }) => state === 'confirmed')
    .map(({ personId }) => personId);

/** Ana has the first shift and Bo the second, which is at the same time unless `times` says otherwise. */
async function arrange({ app, given }, { times = hours(9, 12), ...options } = {}) {
  const arranged = await givenRota({ app, given }, options);
  const [ana, bo, cy, ...others] = await givenPeople(app, 12);
  const [first, second] = [await arranged.shift(), await arranged.shift({ title: 'Other', ...times })];
  const [hers, his] = [
    await app.shifts.assign(null, first.id, { personId: ana.id }),
    await app.shifts.assign(null, second.id, { personId: bo.id }),
  ];
  return { ...arranged, ana, bo, cy, others, first, second, hers, his };
}

test('a place stays its holder’s until it is accepted, and a swap changes both, also at the same hour', async ({
  app,
  given,
  site,
}) => {
  const { ana, bo, first, second, hers, his } = await arrange({ app, given });
  const form = await (await site.as(ana)).open(`/shifts/sign-ups/${his.id}/swap`);

  expect((await form.submit({ signUpId: hers.id })).text).toContain('You offer Volunteer 1: Morning');
  expect([await holdersOf(app, first), await holdersOf(app, second)]).toEqual([[ana.id], [bo.id]]);
  expect((await (await (await site.as(bo)).open('/')).press('/accept')).notice).toBe('Done. The places have changed.');

  expect([await holdersOf(app, first), await holdersOf(app, second)]).toEqual([[bo.id], [ana.id]]);
  expect((await newsOf(app, ana)).slice(1)).toEqual(['shiftOffer.news.swapped']);
  expect((await newsOf(app, bo)).slice(1)).toEqual(['shiftOffer.news.swap']);
});

test('where a coordinator confirms, each rota’s must agree before anything changes', async ({ app, given, site }) => {
  const { ana, bo, first, hers, event, coordinator } = await arrange(
    { app, given },
    {
      admission: 'byApproval',
      times: hours(1, 2),
    },
  );
  const lead = await given.person();
  const bar = await app.shifts.createRota(null, event.id, {
    name: 'Bar',
    teamId: (await given.team({ coordinators: [lead] })).id,
  });
  const late = await app.shifts.create(null, bar.id, { title: 'Late', ...hours(20, 22), minimum: 1, maximum: 1 });
  const wanted = await app.shifts.assign(null, late.id, { personId: bo.id });
  const { id } = await app.shifts.makeOffer(ana.id, hers.id, { wantedSignUpId: wanted.id });
  const approve = async (person) => (await (await site.as(person)).api(`POST /shift-offers/${id}/approve`)).body;

  expect((await approve(lead)).status).toBe(403);
  await app.shifts.acceptOffer(bo.id, id);
  expect([(await approve(lead)).state, (await approve(lead)).status, await holdersOf(app, late)]).toEqual([
    'accepted',
    403,
    [bo.id],
  ]);
  await (await (await site.as(coordinator)).open(`/shifts/${first.id}`)).press('/approve');

  expect([await holdersOf(app, first), await holdersOf(app, late)]).toEqual([[bo.id], [ana.id]]);
});

test('overlaps and qualifications are checked again at acceptance', async ({ app, given }) => {
  const { ana, cy, first, hers, shift } = await arrange({ app, given });
  const { id } = await app.shifts.makeOffer(ana.id, hers.id, { recipientId: cy.id });
  const [clash] = await signUpAll(app, [cy], await shift(hours(11, 13)));
  await expect(app.shifts.acceptOffer(cy.id, id)).rejects.toMatchObject({ code: 'shiftSignUp.busy' });

  await app.shifts.withdrawSignUp(cy.id, clash.id);
  const qualification = await app.volunteers.createQualification(null, { name: 'First aid' });
  await app.shifts.update(null, first.id, { qualificationIds: [qualification.id] });
  await expect(app.shifts.acceptOffer(cy.id, id)).rejects.toMatchObject({ code: 'shiftSignUp.unqualified' });
  expect(await holdersOf(app, first)).toEqual([ana.id]);
});

test('those who wait come before a handover, in their order, until they decline', async ({ app, given }) => {
  const {
    ana,
    cy,
    others: [di, ed],
    first,
    hers,
  } = await arrange({ app, given });
  const early = await app.shifts.makeOffer(ana.id, hers.id, { recipientId: cy.id });
  await signUpAll(app, [di, ed], first);
  await expect(app.shifts.acceptOffer(cy.id, early.id)).rejects.toMatchObject({ code: 'shiftOffer.someoneWaits' });
  await app.shifts.closeOffer(ana.id, early.id, 'withdrawn');

  const toFirst = await app.shifts.makeOffer(ana.id, hers.id, {});
  await app.shifts.closeOffer(di.id, toFirst.id, 'declined');
  const toNext = await app.shifts.makeOffer(ana.id, hers.id, {});
  await app.shifts.acceptOffer(ed.id, toNext.id);

  expect([toFirst.recipientId, await holdersOf(app, first)]).toEqual([di.id, [ed.id]]);
  expect(await app.shifts.get(first.id)).toMatchObject({ confirmed: 1, waiting: 1 });
});

test('an offer dies with its place, and expires when the shift starts', async ({ app, given, clock }) => {
  const { ana, bo, cy, hers, his } = await arrange({ app, given });
  const made = [
    await app.shifts.makeOffer(ana.id, hers.id, { recipientId: cy.id }),
    await app.shifts.makeOffer(bo.id, his.id, { recipientId: cy.id }),
  ];
  await expect(app.shifts.makeOffer(ana.id, hers.id, { recipientId: cy.id })).rejects.toMatchObject({
    code: 'shiftOffer.already',
  });

  await app.shifts.withdrawSignUp(ana.id, hers.id);
  expect(await app.shifts.offersOf(cy.id)).toMatchObject([{ id: made[1].id }]);
  clock.advance({ days: 8, minutes: 21 * 60 });
  expect(await tally(made.map(({ id }) => app.shifts.acceptOffer(cy.id, id)))).toEqual({ 'shiftOffer.wrongState': 2 });
  await app.guildhall.jobs.runRecurring();
  expect(await Promise.all(made.map(async ({ id }) => (await app.shifts.getOffer(id)).state))).toEqual([
    'expired',
    'expired',
  ]);
});

test("a hidden team's place goes to nobody outside it, and nobody offers another's place", async ({
  app,
  given,
  site,
}) => {
  const { ana, bo, cy, team, hers, his } = await arrange({ app, given }, { joining: 'hidden' });
  await app.teams.addMembers(null, team.id, [{ personId: ana.id }, { personId: bo.id }]);
  const own = await site.as(ana);

  expect((await own.api(`POST /shift-sign-ups/${hers.id}/offers`, { recipientId: cy.id })).body.code).toBe(
    'shiftOffer.notInTeam',
  );
  expect((await own.api(`POST /shift-sign-ups/${his.id}/offers`, { recipientId: ana.id })).status).toBe(403);
  expect((await (await own.open(`/shifts/sign-ups/${hers.id}/swap`)).submit({ signUpId: his.id })).status).toBe(403);
});

test('of ten swaps for one place that are accepted at once, one happens, and nobody gains or loses a shift', async ({
  instances,
}) => {
  const [app] = instances;
  const { ana, cy, others, hers, shift, first } = await arrange({ app, given: createGiven(app) });
  const offers = [];
  for (const person of [cy, ...others]) {
    const [place] = await signUpAll(app, [person], await shift());
    offers.push(await app.shifts.makeOffer(person.id, place.id, { wantedSignUpId: hers.id }));
  }

  expect(await tally(offers.map(({ id }, n) => instances[n % 2].shifts.acceptOffer(ana.id, id)))).toEqual({
    ok: 1,
    'shiftOffer.wrongState': 9,
  });
  for (const { id } of [ana, cy, ...others]) expect(await app.shifts.upcomingOf(id)).toHaveLength(1);
  expect(await holdersOf(app, first)).toHaveLength(1);
});

test('a handover that meets a withdrawal, or a sign-up by its taker, never overbooks or overlaps', async ({
  instances: [app, other],
}) => {
  const { ana, others, shift: add } = await arrange({ app, given: createGiven(app) });
  for (const [round, taker] of others.entries()) {
    const [shift, rival] = [await add(hours(round, round + 1, 11)), await add(hours(round, round + 1, 11))];
    const [place] = await signUpAll(app, [ana], shift);
    const { id } = await app.shifts.makeOffer(ana.id, place.id, { recipientId: taker.id });
    const meeting = round % 2 ? other.shifts.withdrawSignUp(ana.id, place.id) : other.shifts.signUp(taker.id, rival.id);

    const outcomes = await tally([app.shifts.acceptOffer(taker.id, id), meeting]);

    expect([
      outcomes.ok,
      (await app.shifts.upcomingOf(taker.id)).length <= 1,
      (await holdersOf(app, shift)).length <= 1,
    ]).toEqual([1, true, true]);
  }
});
