import { expect } from 'vitest';
import { euros, fileOf } from '../payments/given.ts';
import { historyOf, invalid, tally, test } from '../support/app.ts';
import { givenClaim, givenDraft, lineOf, payee } from './given.ts';

const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code });

async function givenClub(app, given, groupFields) {
  const [claimant, coordinator, treasurer] = [
    await given.person(),
    await given.person(),
    await given.person({ role: 'FinanceAdmin' }),
  ];
  const team = await given.team({ coordinators: [coordinator] });
  const year = await app.budget.createYear(null, { name: '2030' });
  const group = await app.budget.createGroup(null, year.id, { name: 'Programme', ...groupFields });
  const { id: categoryId } = await app.budget.createCategory(null, group.id, { name: 'Stage', teamId: team.id });
  await app.budget.activateYear(null, year.id);
  return { claimant, coordinator, treasurer, year, categoryId };
}

test('a claim is endorsed, approved and paid once, at the lowest cap, in the ledger and the budget', async ({
  app,
  given,
}) => {
  const { claimant, coordinator, treasurer, year, categoryId } = await givenClub(app, given);
  const { id } = await givenClaim(app, claimant, { categoryId });
  const calls = async (person) =>
    (await app.notifications.list(person.id, { kind: 'requests' })).rows.filter(({ resolvedAt }) => !resolvedAt).length;
  expect([await calls(coordinator), await calls(treasurer)]).toEqual([1, 0]);
  await refused(app.claims.approve(treasurer.id, id), 'claim.needsEndorsement');

  await app.claims.endorse(coordinator.id, id, { cap: euros(4000) });
  expect([await calls(coordinator), await calls(treasurer)]).toEqual([0, 1]);
  await app.claims.approve(treasurer.id, id, { cap: euros(4500) });
  await refused(app.claims.withdraw(claimant.id, id), 'claim.refusedWhen.approved');
  const paying = [1, 2, 3].map(() => app.claims.pay(treasurer.id, id, { method: 'transfer' }));
  expect(await tally(paying)).toEqual({ ok: 1, 'claim.refusedWhen.paid': 2 });

  expect((await app.payments.ledger()).rows).toMatchObject([{ kind: 'claim', amount: -4000 }]);
  expect((await app.budget.summarise(year.id)).expense.actual).toEqual(euros(4000));
  await refused(app.budget.deleteCategory(null, categoryId), 'budgetCategory.hasSpent');
  expect((await historyOf(app, id)).slice(2)).toEqual(
    ['submitted', 'endorsed', 'approved', 'paid'].map((step) => `claim.${step}`),
  );
});

test('nobody decides their own claim, and one with no other coordinator goes straight to finance', async ({
  app,
  given,
}) => {
  const { coordinator, treasurer, categoryId } = await givenClub(app, given);
  const [coordinators, treasurers] = [
    await givenClaim(app, coordinator, { categoryId }),
    await givenClaim(app, treasurer),
  ];
  await refused(app.claims.endorse(coordinator.id, coordinators.id), 'claim.ownClaim');
  await refused(app.claims.approve(treasurer.id, treasurers.id), 'claim.ownClaim');
  await app.claims.approve(null, treasurers.id);
  await refused(app.claims.pay(treasurer.id, treasurers.id, { method: 'cash', categoryId }), 'claim.ownClaim');
  expect((await app.claims.approve(treasurer.id, coordinators.id)).state).toBe('approved');
});

test('a submitted claim cannot change, and one that is sent back is decided afresh', async ({ app, given }) => {
  const { claimant, coordinator, treasurer, categoryId } = await givenClub(app, given);
  const { id, lines, version } = await givenClaim(app, claimant, { categoryId });
  await refused(app.claims.addLine(claimant.id, id, lineOf(1)), 'claim.refusedWhen.submitted');
  await refused(app.claims.submit(claimant.id, id, payee), 'claim.refusedWhen.submitted');
  await app.claims.endorse(coordinator.id, id, { cap: euros(100) });
  await app.claims.reject(treasurer.id, id, { reason: 'Unreadable' });

  await app.claims.removeLine(claimant.id, id, lines[0].id);
  await refused(app.claims.submit(claimant.id, id, payee), 'claim.needsLine');
  await app.claims.addLine(claimant.id, id, lineOf(9000));
  await expect(app.claims.submit(claimant.id, id, { ...payee, iban: 'ES00' })).rejects.toMatchObject(
    invalid({ iban: 'bankAccount.badIban' }),
  );
  expect(await app.claims.submit(claimant.id, id, payee)).toMatchObject({
    state: 'submitted',
    cap: null,
    rejection: null,
  });
  await refused(app.claims.endorse(coordinator.id, id, { version }), 'error.staleVersion');
});

test('a claim is paid only into the active year', async ({ app, given }) => {
  const { coordinator, treasurer, year, categoryId } = await givenClub(app, given);
  const { id } = await givenClaim(app, coordinator, { categoryId });
  await app.claims.approve(treasurer.id, id);
  await app.budget.closeYear(null, year.id);
  await expect(app.claims.pay(treasurer.id, id, { method: 'cash' })).rejects.toMatchObject(
    invalid({ categoryId: 'budgetCategory.notForSpending' }),
  );

  const next = await app.budget.activateYear(
    null,
    (await app.budget.createYear(null, { name: '2031', copyOf: year.id })).id,
  );
  await app.claims.pay(treasurer.id, id, {
    method: 'cash',
    categoryId: (await app.claims.categories())[0].id,
  });
  const spent = async (each) => (await app.budget.summarise(each.id)).expense.actual.amount;
  expect([await spent(year), await spent(next)]).toEqual([0, 5000]);
});

test('a payment that was recorded by mistake is reversed once, until its year closes', async ({ app, given, site }) => {
  const { coordinator, treasurer, year, categoryId } = await givenClub(app, given);
  const { id } = await givenClaim(app, coordinator, { categoryId });
  const [pay, unpay] = [
    () => app.claims.pay(treasurer.id, id, { method: 'cash' }),
    (actor = treasurer) => app.claims.unpay(actor.id, id, { reason: 'Wrong claim' }),
  ];
  const books = async () => [
    (await app.payments.totals({}))[0].amount,
    (await app.budget.summarise(year.id)).expense.actual.amount,
  ];
  await app.claims.approve(treasurer.id, id);
  await pay();
  await refused(unpay(coordinator), 'claim.ownClaim');
  expect(await tally([unpay(), unpay()])).toEqual({ ok: 1, 'claim.notPaid': 1 });
  expect([await books(), (await historyOf(app, id)).at(-1)]).toEqual([[0, 0], 'claim.unpaid']);

  await pay();
  const visitor = await site.as(treasurer);
  await (await visitor.open(`/claims/${id}/unpay`)).submit({ reason: 'It was a transfer' });
  expect((await app.claims.get(id)).claim).toMatchObject({ state: 'approved', paidOn: null });
  expect((await visitor.open('/ledger')).rows).toHaveLength(4);

  await pay();
  await app.budget.closeYear(null, year.id);
  await refused(unpay(), 'claim.yearClosed');
  expect(await books()).toEqual([-5000, 5000]);
});

test('a receipt is judged by what it holds', async ({ app, given }) => {
  const person = await given.person();
  const pdf = fileOf('%PDF-1.7\n1 0 obj\n<<>>\nendobj\n%%EOF\n');
  const { id, lines } = await givenDraft(app, person, {}, lineOf(1, pdf));
  expect(await app.claims.getReceipt(id, lines[0].id)).toMatchObject({ type: 'application/pdf', content: pdf.content });
  for (const text of ['%PDF-1.7\n1 0 obj', '<svg xmlns="http://www.w3.org/2000/svg"/>'])
    await expect(app.claims.addLine(person.id, id, lineOf(1, fileOf(text)))).rejects.toMatchObject(
      invalid({ receipt: 'claim.badReceipt' }),
    );
  await refused(app.claims.getReceipt((await givenDraft(app, person)).id, lines[0].id), 'error.notFound');
});

test('only the claimant and finance see the account, and only those who decide see the claim', async ({
  app,
  given,
  site,
}) => {
  const { claimant, coordinator, treasurer, categoryId } = await givenClub(app, given);
  const [draft, { id, lines }] = [
    await givenDraft(app, claimant, { categoryId }),
    await givenClaim(app, claimant, { categoryId }),
  ];
  async function seenBy(person) {
    const visitor = await site.as(person);
    const pages = await Promise.all(
      [draft.id, id, `${id}/lines/${lines[0].id}/receipt`].map((end) => visitor.request({ url: `/claims/${end}` })),
    );
    const { body } = await visitor.api('GET /claims');
    const rest = [(await visitor.api(`GET /claims/${id}/history`)).body, (await visitor.api('GET /audit')).body];
    const showsAccount = [pages[1].body, JSON.stringify([body, rest])].map((text) => text.includes('ES91'));
    return [...pages.map(({ statusCode }) => statusCode), body.total, ...showsAccount];
  }
  expect(await seenBy(claimant)).toEqual([200, 200, 200, 2, true, true]);
  expect(await seenBy(treasurer)).toEqual([404, 200, 200, 1, true, true]);
  expect(await seenBy(coordinator)).toEqual([404, 200, 200, 1, false, false]);
  expect(await seenBy(await given.person({ role: 'Board' }))).toEqual([404, 200, 200, 1, false, false]);
  expect(await seenBy(await given.person())).toEqual([404, 404, 404, 0, false, false]);
});

test('a restricted category is offered to no member, and its coordinator is not asked', async ({
  app,
  given,
  site,
}) => {
  const { claimant, coordinator, treasurer, categoryId } = await givenClub(app, given, { restricted: true });
  const member = await site.as(claimant);
  expect((await member.api('GET /claim-categories')).body).toEqual([]);
  expect((await member.api('POST /claims', { title: 'Fees', categoryId })).status).toBe(422);
  const { id } = await givenClaim(app, treasurer, { categoryId });
  expect([
    await app.claims.awaitsEndorsement(id),
    (await (await site.as(coordinator)).open(`/claims/${id}`)).status,
  ]).toEqual([false, 404]);
});

test('each step can be taken on the pages', async ({ app, given, site }) => {
  const { claimant, coordinator, treasurer, categoryId } = await givenClub(app, given);
  const receiptForm = await (await (await site.as(claimant)).open('/claims/new')).submit({
    title: 'Stage',
    categoryId,
  });
  const [, url] = /^(.+)\/lines\/new$/.exec(receiptForm.url);
  await app.claims.addLine(claimant.id, url.split('/').at(-1), lineOf(5000));
  for (const [person, step, values] of [
    [claimant, 'submit', { iban: payee.iban }],
    [coordinator, 'endorse', { cap: '45' }],
    [treasurer, 'approve'],
    [treasurer, 'pay'],
  ]) {
    const visitor = await site.as(person);
    const button = (await visitor.open(url)).document.querySelector(`a[href^="${url}/${step}"]`);
    await (await visitor.open(button.getAttribute('href'))).submit(values);
  }
  expect((await app.payments.ledger()).rows).toMatchObject([{ amount: -4500, method: 'transfer' }]);
});

test('a merge hands claims over, and an erasure takes their receipts', async ({ app, given, sql }) => {
  const [survivor, duplicate] = [await given.person(), await given.person()];
  const { id } = await givenClaim(app, duplicate);
  await app.duplicates.merge(null, { survivorId: survivor.id, duplicateId: duplicate.id });
  await app.claims.erasePersonalData({ personId: survivor.id, terms: [] });
  expect((await app.claims.get(id)).claim).toMatchObject({
    personId: survivor.id,
    state: 'withdrawn',
    payee: null,
    lines: [{ amount: 5000 }],
  });
  expect(await sql`select from claims.receipts`).toHaveLength(0);
});

test('deciding takes more than seeing', async ({ app, given, site }) => {
  const { claimant, coordinator, treasurer, categoryId } = await givenClub(app, given);
  const { id } = await givenClaim(app, claimant, { categoryId });
  const board = await given.person({ role: 'Board' });
  const tries = [
    [claimant, 'endorse'],
    [claimant, 'approve'],
    [treasurer, 'endorse'],
    [treasurer, 'withdraw'],
    [coordinator, 'approve'],
    [coordinator, 'pay'],
    [board, 'approve'],
    [board, 'reject'],
  ];
  for (const [person, step] of tries)
    expect((await (await site.as(person)).api(`POST /claims/${id}/${step}`)).status, `${person.name} ${step}`).toBe(
      403,
    );
  expect((await (await site.as(await given.admin())).api(`POST /claims/${id}/endorse`)).body.state).toBe('endorsed');
});
