import { expect } from 'vitest';
import { activeCampaign } from '../campaigns/given.ts';
import { givenProduct } from '../catalog/given.ts';
import { historyOf, tally, test } from '../support/app.ts';

const merge = (app, survivor, duplicate, more) =>
  app.duplicates.merge(null, { survivorId: survivor.id, duplicateId: duplicate.id, ...more });
const conflictsOf = async (app, survivor, duplicate) =>
  (await app.duplicates.preview({ survivorId: survivor.id, duplicateId: duplicate.id })).conflicts.map(
    ({ key }) => key,
  );
const origin = { address: '192.0.2.1', device: 'Test' };

test('an Admin compares two records, chooses between their values, and merges them', async ({ app, given, site }) => {
  const [kept, other] = [
    await given.person({ name: 'Ida', city: 'Leeds' }),
    await given.person({ name: 'Ida S', city: 'York', phone: '+34 600 000 000' }),
  ];
  await app.register.update(null, kept.id, { memberNumber: '1', tags: ['a'] });
  await app.register.update(null, other.id, { memberNumber: '2', tags: ['b'], street: 'High St' });
  await app.identity.setPassword(null, other.id, { newPassword: 'correct horse' });
  const admin = await site.as(await given.admin());

  const preview = await admin.open(`/duplicates/${kept.id}/${other.id}`);
  expect(preview.texts('form label.form-label')).toEqual(['Name', 'City', 'Member number']);
  expect((await preview.submit({ city: 'duplicate', memberNumber: 'duplicate' })).title).toBe('Ida');

  expect(await app.people.get(kept.id)).toMatchObject({
    email: kept.email,
    otherEmails: [other.email],
    city: 'York',
    phone: other.phone,
  });
  expect((await admin.api(`GET /people/${kept.id}/entry`)).body).toMatchObject({
    memberNumber: '2',
    tags: ['a', 'b'],
    street: 'High St',
  });
  expect((await app.identity.signIn({ email: other.email, password: 'correct horse' }, origin)).personId).toBe(kept.id);
  expect((await admin.open(`/people/${other.id}`)).url).toBe(`/people/${kept.id}`);
  await expect(app.people.restore(null, other.id)).rejects.toMatchObject({ code: 'person.isErased' });
});

test('what both have is not doubled, and the stricter choice wins', async ({ app, given }) => {
  const [kept, other] = [await given.person(), await given.person()];
  const both = await given.team({ members: [kept], coordinators: [other] });
  const camp = await app.camps.register(null, kept.id, { name: 'Camp' });
  await app.camps.addLead(null, camp.id, { personId: other.id });
  for (const { id } of [kept, other]) {
    const application = await app.governance.apply(id, { tier: 'voting', motivation: 'Keen' });
    await app.governance.decide(null, application.id, {
      outcome: 'approved',
      meetingOn: '2030-03-01',
      lastDayOn: id === kept.id ? '2031-01-01' : '2032-01-01',
    });
  }
  await app.notifications.setMailChoice(other.id, { byMail: [] });
  await app.people.setAudiences(null, other.id, { ...other.audiences, email: 'board' });
  await app.people.suspend(null, other.id, { reason: 'Rude' });

  await merge(app, kept, other, { taken: ['term'] });
  expect(await app.people.get(kept.id)).toMatchObject({ status: 'suspended', audiences: { email: 'board' } });
  await app.people.reinstate(null, kept.id);
  expect((await app.teams.members(both.id)).rows).toMatchObject([{ id: kept.id, role: 'coordinator' }]);
  expect((await app.camps.get(camp.id)).leadIds).toEqual([kept.id]);
  expect([await app.governance.holdersOf('voting'), (await app.governance.termOf(kept.id)).lastDayOn]).toEqual([
    [kept.id],
    '2032-01-01',
  ]);
  expect((await app.notifications.getMailChoice(kept.id)).byMail).toEqual([]);
});

test('two requests to one team leave one pending, and none to a team that they are in', async ({ app, given }) => {
  const [kept, other] = [await given.person(), await given.person()];
  const [asked, joined] = [await given.team(), await given.team({ members: [other] })];
  for (const [{ id }, team] of [
    [kept, asked],
    [other, asked],
    [kept, joined],
  ])
    await app.teams.requestToJoin(id, team.id);

  await merge(app, kept, other);
  expect((await app.teams.listRequests({ state: 'pending' })).rows).toMatchObject([
    { personId: kept.id, teamId: asked.id },
  ]);
});

test("a lookalike of an Admin gains none of the Admin's rights", async ({ app, given, site }) => {
  const [admin, lookalike] = [await given.admin({ name: 'Ida' }), await given.person({ name: 'Ida' })];
  await app.identity.setPassword(null, lookalike.id, { newPassword: 'correct horse' });
  const [{ secret }, link] = [
    await app.identity.createToken(null, lookalike.id, { label: 'Mine' }),
    await app.identity.issuePasswordLink(null, lookalike.id),
  ];

  await (await (await site.as(admin)).open(`/duplicates/${admin.id}/${lookalike.id}`)).submit();
  expect((await app.people.get(lookalike.id, { includeDeleted: true })).mergedIntoId).toBe(admin.id);
  expect([
    await app.people.findByEmail(lookalike.email),
    await app.identity.authenticate(secret),
    await app.identity.hasAccount(admin.id),
  ]).toEqual([undefined, undefined, false]);
  await expect(app.identity.checkLink('password', link.secret)).rejects.toMatchObject({ code: 'identity.linkInvalid' });
});

test('roles, double votes and a pending erasure must be settled first', async ({ app, given }) => {
  const [kept, other] = [await given.person(), await given.person()];
  const term = await app.roles.grant(null, { personId: other.id, role: 'Board' });
  const { id } = await app.governance.apply((await given.person()).id, { tier: 'voting', motivation: 'Keen' });
  for (const voter of [kept, other]) await app.governance.vote(voter.id, id, { choice: 'yes' });
  await app.privacy.requestErasure(null, kept.id);

  expect((await conflictsOf(app, kept, other)).sort()).toEqual([
    'application.mergeDoubleVote',
    'person.mergeWhileLeaving',
    'role.stopsMerge',
  ]);
  await expect(merge(app, kept, other)).rejects.toMatchObject({ code: 'duplicate.inConflict' });
  await app.roles.end(null, term.id);
  await app.governance.decide(null, id, { outcome: 'rejected', meetingOn: '2030-03-01' });
  await app.privacy.cancelErasure(null, kept.id);
  await merge(app, kept, other);
  expect([await app.roles.heldOrDue(kept.id), (await app.governance.votes(id)).length]).toEqual([[], 2]);
});

test('whoever could sign in as someone still counts as able to, after being merged', async ({ app, given }) => {
  const [kept, maker] = [await given.person(), await given.person()];
  const made = await app.people.create(maker.id, { name: 'Made', email: 'made@example.org' });
  await merge(app, kept, maker);
  expect((await app.roles.custodyOf(made.id)).keyholderIds).toEqual([kept.id]);
});

test('histories and signatures are read, exported and erased along a chain of merges', async ({
  app,
  given,
  clock,
  sql,
}) => {
  const [a, b, c] = [
    await given.person({ city: 'Zamora' }),
    await given.person({ city: 'York' }),
    await given.person(),
  ];
  const document = await app.consent.create(null, { title: 'Rules', text: 'Be kind.', graceDays: 0 });
  await app.consent.sign(a.id, document.id, { edition: 1 });
  await merge(app, b, a);
  await merge(app, c, b);
  await app.consent.enforce();

  expect([await app.consent.isRestricted(c.id), await app.consent.unsigned(document.id)]).toEqual([false, []]);
  expect((await historyOf(app, c.id)).filter((action) => action === 'person.created')).toHaveLength(3);
  expect(
    (await app.privacy.exportFor(c.id, c.id)).mergedRecords.flatMap(({ consent }) => consent.consents),
  ).toHaveLength(1);
  const traces = () => sql`select from audit.details where changes::text like '%Zamora%'`;
  expect(await traces()).toHaveLength(1);
  await app.privacy.requestErasure(null, c.id);
  clock.advance({ days: 30 });
  await app.privacy.eraseDue();
  expect(await traces()).toHaveLength(0);
});

test('a merge that fails at its end moves nothing, and of two opposite merges one wins', async ({
  app,
  given,
  sql,
}) => {
  const [a, b] = [await given.person(), await given.person()];
  const task = await app.tasks.create(null, { title: 'Sweep', assigneeId: b.id });
  await sql`alter table people.people add constraint planted check (merged_into_id is null)`;
  await expect(merge(app, a, b)).rejects.toThrow();
  expect((await app.tasks.get(task.id)).assigneeId).toBe(b.id);

  await sql`alter table people.people drop constraint planted`;
  expect((await tally([merge(app, a, b), merge(app, b, a)])).ok).toBe(1);
  expect((await app.people.list()).rows).toMatchObject([{ id: (await app.tasks.get(task.id)).assigneeId }]);
});

test('two baskets become one, and a second code of a campaign is neither lost nor granted again', async ({
  app,
  given,
}) => {
  const [kept, other] = [await given.person(), await given.person()];
  const [cap, mug] = [await givenProduct(app, { code: 'CAP' }), await givenProduct(app, { code: 'MUG' })];
  for (const [{ id }, product] of [
    [kept, cap],
    [other, cap],
    [other, mug],
  ])
    await app.orders.addToBasket({ personId: id }, { productId: product.id });
  const [campaign, team] = [await activeCampaign(app, 3), await given.team({ members: [kept, other] })];
  await app.campaigns.sendWave(null, campaign.id, { teamId: team.id });

  await merge(app, kept, other);
  expect((await app.orders.getBasket({ personId: kept.id })).lines.map(({ quantity }) => quantity)).toEqual([1, 1]);
  const { domains, mergedRecords } = await app.privacy.exportFor(kept.id, kept.id);
  expect(JSON.stringify([domains.campaigns, mergedRecords[0].campaigns]).match(/C00\d/g).sort()).toEqual([
    'C001',
    'C002',
  ]);
});
