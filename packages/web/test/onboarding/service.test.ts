import { expect } from 'vitest';
import { tally, test } from '../support/app.ts';

const nico = { name: 'Nico', email: 'nico@example.org' };
const complete = { city: 'Leeds', bio: 'Hello' };

test('the status follows the facts from sign-up to member', async ({ app, given }) => {
  const [{ id }, lead, document] = [
    await app.people.register(nico),
    await given.person(),
    await app.consent.create(null, { title: 'Rules', text: 'Be kind.' }),
  ];
  await given.team({ coordinators: [lead] });
  await expect(app.onboarding.requestReview(id)).rejects.toMatchObject({ code: 'onboarding.stepsLeft' });
  await expect(app.onboarding.admit(lead.id, id)).rejects.toMatchObject({ code: 'onboarding.stepsLeft' });

  const seen = [];
  for (const step of [
    () => {},
    () => app.people.update(id, id, complete),
    () => app.consent.sign(id, document.id, { edition: 1 }),
    () => app.onboarding.requestReview(id),
    () => app.onboarding.admit(lead.id, id),
    () => app.people.suspend(null, id, { reason: 'Test' }),
  ]) {
    await step();
    seen.push(
      [
        (await app.onboarding.checklistOf(id)).status,
        await app.onboarding.isAdmitted(id),
        (await app.onboarding.queue()).total,
        await app.notifications.countUnread(lead.id),
      ].join(' '),
    );
  }
  expect(seen).toEqual([
    'profile false 0 0',
    'consents false 0 0',
    'ready false 0 0',
    'review false 1 1',
    'member true 0 0',
    'suspended false 0 0',
  ]);
});

test('someone whom staff add needs no review', async ({ app, given }) => {
  expect((await app.onboarding.checklistOf((await given.person()).id)).status).toBe('member');
});

test('until admitted, a newcomer is not in the directory and cannot be given anything', async ({
  app,
  given,
  site,
}) => {
  const { id } = await app.people.register(nico);
  const member = await site.as(await given.person());

  expect([(await member.open('/people?search=nico')).rows, (await member.open(`/people/${id}`)).status]).toEqual([
    [],
    404,
  ]);
  expect((await member.api('GET /people?status=new')).status).toBe(403);
  expect(
    await tally([
      app.tasks.create(null, { title: 'A', assigneeId: id }),
      app.roles.grant(null, { personId: id, role: 'Board' }),
    ]),
  ).toEqual({ 'error.invalidInput': 2 });
});

test('a newcomer is told why they were declined, and only staff can go back on it', async ({ app, given, site }) => {
  const [{ id }, lead] = [await app.people.register({ ...nico, ...complete }), await given.person()];
  await given.team({ coordinators: [lead] });
  await app.onboarding.requestReview(id);
  const coordinator = await site.as(lead);
  await (await coordinator.open(`/newcomers/${id}/decline`)).submit({ reason: 'We are full' });

  expect((await (await site.as({ id })).open('/notifications')).rows).toEqual(['You were not admitted: We are full']);
  expect((await coordinator.api(`POST /newcomers/${id}/admit`)).status).toBe(404);
  expect((await (await site.as(await given.admin())).api(`POST /newcomers/${id}/admit`)).body.status).toBe('member');
});
