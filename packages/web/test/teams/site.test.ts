import { expect } from 'vitest';
import { test } from '../support/app.ts';

test('a member asks to join, and the coordinator approves from their home page', async ({ site, given }) => {
  const lead = await given.person();
  const team = await given.team({ name: 'Stage', coordinators: [lead] });
  const [ana, coordinator] = [await site.as(await given.person({ name: 'Ana' })), await site.as(lead)];
  const bystander = await given.person();
  await given.team({ coordinators: [bystander] });

  expect((await (await ana.open(`/teams/${team.id}/ask`)).submit({ message: 'Please' })).text).toContain(
    'Your request is pending',
  );
  expect((await (await site.as(bystander)).open('/')).text).not.toContain('Ana');
  const home = await coordinator.open('/');
  expect(home.text).toContain('Ana asks to join Stage');

  expect((await home.press('/approve')).text).not.toContain('Awaiting your decision');
  expect((await ana.open('/')).text).toMatch(/My teams.*Stage 2 members/);
});

test('an applicant cannot approve their own request', async ({ site, given, app }) => {
  const person = await given.person();
  const { id } = await app.teams.requestToJoin(person.id, (await given.team()).id);
  const { api } = await site.as(person);
  expect([
    (await api(`POST /join-requests/${id}/approve`)).status,
    (await api(`POST /join-requests/${id}/withdraw`)).status,
  ]).toEqual([403, 200]);
});

test('a coordinator manages their team and its sub-teams only', async ({ site, given }) => {
  const [head, lead] = [await given.person(), await given.person()];
  const [department, other] = [await given.team({ coordinators: [head] }), await given.team()];
  const [subTeam, sibling] = [
    await given.team({ parentId: department.id, coordinators: [lead] }),
    await given.team({ parentId: department.id }),
  ];
  async function reach(person) {
    const { api } = await site.as(person);
    const { id: personId } = await given.person();
    const added = await Promise.all(
      [department, subTeam, sibling, other].map(({ id }) => api(`POST /teams/${id}/members`, { personId })),
    );
    const made = await Promise.all(
      [department.id, other.id, null].map((parentId) => api('POST /teams', { name: personId, parentId })),
    );
    return [...added, ...made, await api(`PATCH /teams/${subTeam.id}`, { parentId: other.id })].map(
      ({ status }) => status,
    );
  }

  expect(await reach(head)).toEqual([201, 201, 201, 403, 201, 403, 403, 403]);
  expect(await reach(lead)).toEqual([403, 201, 403, 403, 403, 403, 403, 403]);
});

test('a hidden team does not exist for outsiders', async ({ site, given }) => {
  const person = await given.person();
  const { id } = await given.team({ name: 'Mediation', joining: 'hidden', members: [person] });
  const [outsider, insider] = [await site.as(await given.person()), await site.as(person)];

  for (const route of [
    `GET /teams/${id}`,
    `GET /teams/${id}/members`,
    `POST /teams/${id}/join`,
    `DELETE /teams/${id}`,
  ]) {
    expect((await outsider.api(route)).status).toBe(404);
  }
  expect((await outsider.api(`GET /teams?memberId=${person.id}`)).body.total).toBe(0);
  expect((await outsider.open(`/people/${person.id}`)).text).not.toContain('Mediation');
  expect((await insider.api(`GET /teams/${id}/members`)).body).toMatchObject({
    total: 1,
    rows: [{ id: person.id, name: person.name }],
  });
  expect(await (await insider.open(`/teams/${id}/members/${person.id}/remove`)).submit()).toMatchObject({
    notice: 'You have left Mediation.',
    rows: [],
  });
});

test('a roster that the API has given before follows a rename', async ({ site, app, given }) => {
  const ana = await given.person({ name: 'Ana' });
  const team = await given.team({ members: [ana] });
  const visitor = await site.as(ana);
  const names = async () => (await visitor.api(`GET /teams/${team.id}/members`)).body.rows.map(({ name }) => name);
  expect([await names(), await names()]).toEqual([['Ana'], ['Ana']]);

  await app.people.update(null, ana.id, { name: 'Zoë' });
  expect(await names()).toEqual(['Zoë']);
});
