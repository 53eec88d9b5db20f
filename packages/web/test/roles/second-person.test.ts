import { expect } from 'vitest';
import { historyOf, tally, test } from '../support/app.ts';

const profile = (name) => ({ name, email: `${name}@example.org` });
const grant = ({ api }, { id }, role = 'FinanceAdmin') => api('POST /role-assignments', { personId: id, role });
const propose = async ({ api }, { id }) =>
  (await api('POST /role-proposals', { personId: id, role: 'FinanceAdmin' })).body;
const approve = ({ api }, { id }) => api(`POST /role-proposals/${id}/approve`);

async function another({ people, identity }, given, how) {
  const person = await given.person();
  await how({ people, identity }, person.id);
  return person;
}

const ways = {
  added: ({ people }, { id }) => people.create(id, profile('second')),
  async imported({ spreadsheets, people }, { id }) {
    const content = Buffer.from('Name,Email\nSecond,second@example.org\n').toString('base64');
    await spreadsheets.importNow(id, 'people', { file: { name: 'people.csv', content } });
    return people.findByEmail('second@example.org');
  },
  readdressed: (app, actor, given) =>
    another(app, given, ({ people }, id) => people.update(actor.id, id, { email: 'second@example.org' })),
  'made a link for': (app, actor, given) =>
    another(app, given, ({ identity }, id) => identity.issuePasswordLink(actor.id, id)),
  'could have signed up as': async ({ people }) =>
    people.moveAdmission(null, (await people.register(profile('second'))).id, 'admitted'),
  'reached through another': async ({ people }, { id }) =>
    people.create((await people.create(id, profile('between'))).id, profile('second')),
};

test.for(Object.keys(ways))(
  'nobody but an Admin alone grants a role to someone whom they %s',
  async (way, { app, given, site }) => {
    const actor = await given.person({ role: 'PeopleAdmin' });
    await app.roles.grant(null, { personId: actor.id, role: 'Board' });
    const second = await ways[way](app, actor, given);

    expect(await grant(await site.as(actor), second)).toMatchObject({
      status: 403,
      body: { code: 'role.needsSecondPerson' },
    });
    expect(await app.roles.heldOrDue(second.id)).toEqual([]);
    expect((await grant(await site.as(await given.admin()), second)).status).toBe(201);
  },
);

test('a person whom someone set up neither grants to them, nor to their others, nor approves for them', async ({
  app,
  given,
  site,
}) => {
  const maker = await given.person({ role: 'Board' });
  const [first, second] = await app.people.createMany(maker.id, [profile('first'), profile('second')]);
  await app.roles.grant(null, { personId: first.id, role: 'PeopleAdmin' });
  const [asMaker, asFirst] = [await site.as(maker), await site.as(first)];
  const proposal = await propose(asMaker, await given.person());

  expect([(await grant(asFirst, maker)).status, (await grant(asFirst, second)).status]).toEqual([403, 403]);
  for (const each of [asFirst, asMaker])
    expect((await approve(each, proposal)).body.code).toBe('role.notYoursToApprove');
});

test('people whom an Admin added grant to each other, and the former Admin to none of them', async ({
  app,
  given,
  site,
  clock,
}) => {
  const [founder] = [await given.admin(), await given.admin()];
  const [first, second] = await app.people.createMany(founder.id, [profile('first'), profile('second')]);
  for (const { id } of [first, founder]) await app.roles.grant(null, { personId: id, role: 'Board' });
  clock.advance({ days: 1 });
  await app.roles.end(null, (await app.roles.list({ personId: founder.id, role: 'Admin' })).rows[0].id);

  expect([
    (await grant(await site.as(founder), second)).status,
    (await grant(await site.as(first), second)).status,
  ]).toEqual([403, 201]);
});

test('the form proposes, and a second person approves on the page of roles', async ({ app, given, site }) => {
  const [maker, other] = [await given.person({ role: 'PeopleAdmin' }), await given.person({ role: 'Board' })];
  const { id } = await app.people.create(maker.id, profile('second'));

  await (await (await site.as(maker)).open(`/roles/new?personId=${id}`)).submit({ role: 'FinanceAdmin' });
  expect([await app.roles.heldOrDue(id), await app.notifications.countUnread(other.id)]).toEqual([[], 1]);
  await (await (await site.as(other)).open('/roles')).press('/approve');

  expect([await app.roles.heldBy(id), await app.notifications.countUnread(other.id)]).toEqual([['FinanceAdmin'], 0]);
  expect(await historyOf(app, id)).toEqual(['person.created', 'person.roleProposed', 'person.roleGranted']);
});

test('a proposal is made once and decided once', async ({ app, given }) => {
  const [maker, { id: personId }] = [await given.person(), await given.person()];
  const twice = (call) => tally([call(), call()]);

  expect(await twice(() => app.roles.propose(maker.id, { personId, role: 'Board' }))).toEqual({
    ok: 1,
    'role.alreadyProposed': 1,
  });
  const [{ id }] = (await app.roles.listProposals()).rows;
  expect(await twice(() => app.roles.approveProposal(null, id))).toEqual({ ok: 1, 'error.notFound': 1 });
});

test.for([
  ["its maker's role ends", ({ roles }, { seat }) => roles.end(null, seat.id)],
  ['its maker is suspended', ({ people }, { seat }) => people.suspend(null, seat.personId, { reason: 'Away' })],
  ['its holder is deleted', ({ people }, { personId }) => people.delete(null, personId)],
])('a proposal is dropped when %s', async ([, end], { app, given }) => {
  const seat = await app.roles.grant(null, { personId: (await given.person()).id, role: 'Board' });
  const { personId } = await app.roles.propose(seat.personId, { personId: (await given.person()).id, role: 'Board' });

  await end(app, { seat, personId });

  expect((await app.roles.listProposals()).total).toBe(0);
});

test('a grant and a change of address that are sent together do not both succeed', async ({ given, site }) => {
  const visitor = await site.as(await given.person({ role: 'PeopleAdmin' }));
  for (let round = 0; round < 10; round++) {
    const person = await given.person();
    const answers = await Promise.all([
      visitor.api(`PATCH /people/${person.id}`, { email: `mine${round}@example.org` }),
      grant(visitor, person),
    ]);
    expect(answers.filter(({ status }) => status === 403)).toHaveLength(1);
  }
});

test('whoever grants or approves a role is told who else could sign in as its holder', async ({ app, given, site }) => {
  const [staff, proposer] = [await given.person({ role: 'PeopleAdmin', name: 'Pat' }), await given.person()];
  const [holder, untouched] = [await given.person(), await given.person()];
  await app.people.update(staff.id, holder.id, { email: 'second@example.org' });
  const { open } = await site.as(await given.person({ role: 'Board' }));
  const warning = 'set up by Pat';

  expect((await open(`/roles/new?personId=${holder.id}`)).text).toContain(warning);
  expect((await open(`/roles/new?personId=${untouched.id}`)).text).not.toContain('set up by');
  const granted = await (await open('/roles/new')).submit({ personId: holder.id, role: 'FinanceAdmin' });
  expect(granted.text).toContain(warning);

  expect((await open('/roles')).text).not.toContain(warning);
  await app.roles.propose(proposer.id, { personId: holder.id, role: 'ShopAdmin' });
  expect((await open('/roles')).text).toContain(warning);
});
