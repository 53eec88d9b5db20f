import { expect } from 'vitest';
import { test } from '../support/app.ts';

test.for([
  ['Admin', { other: [201, 201], self: 201, endAdmin: 200 }],
  ['Board', { other: [403, 201], self: 403, endAdmin: 403 }],
  ['PeopleAdmin', { other: [403, 201], self: 403, endAdmin: 403 }],
  ['TeamsAdmin', { other: [403, 403], self: 403, endAdmin: 403 }],
])('what %s may grant and end', async ([role, expected], { site, given, app }) => {
  const [actor, other, admin] = [await given.person({ role }), await given.person(), await given.admin()];
  const { api } = await site.as(actor);
  const grant = async ({ id }, granted) =>
    (await api('POST /role-assignments', { personId: id, role: granted })).status;
  const [term] = (await app.roles.list({ personId: admin.id })).rows;

  expect({
    other: [await grant(other, 'Admin'), await grant(other, 'Board')],
    self: await grant(actor, role === 'TeamsAdmin' ? 'Board' : 'TeamsAdmin'),
    endAdmin: (await api(`POST /role-assignments/${term.id}/end`)).status,
  }).toEqual(expected);
});

test("a role's times are typed in the organisation's zone", async ({ site, given, app }) => {
  await app.organisation.update(null, { timeZone: 'Europe/Istanbul' });
  const { id } = await given.person();
  const form = await (await site.as(await given.admin())).open(`/roles/new?personId=${id}`);
  await form.submit({ role: 'Board', endsAt: '2030-07-01T09:00' });

  expect((await app.roles.list({ personId: id })).rows).toMatchObject([
    { phase: 'current', endsAt: '2030-07-01T06:00:00.000Z' },
  ]);
});

test('the form says why a role cannot be given to oneself, or the last Admin ended', async ({ site, given, app }) => {
  const [board, admin] = [await given.person({ role: 'Board' }), await given.admin()];
  const own = await (await (await site.as(board)).open(`/roles/new?personId=${board.id}`)).submit({
    role: 'TeamsAdmin',
  });
  const [term] = (await app.roles.list({ personId: admin.id })).rows;
  const last = await (await (await site.as(admin)).open(`/roles/${term.id}/end`)).submit();

  expect(own.texts('form .alert')).toEqual([
    'Only an administrator can grant that role, or grant a role to themselves.',
  ]);
  expect(last.texts('form .alert')).toEqual([
    'The site needs an administrator. First make someone else one, with no end date.',
  ]);
});
