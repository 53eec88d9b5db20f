import { expect } from 'vitest';
import { invalid, tally, test } from '../support/app.ts';
import { euros, givenBudget } from './given.ts';

test('a year goes from draft to active to closed, and only one is active however many try', async ({ app }) => {
  const { budget } = app;
  const drafts = await Promise.all(['A', 'B', 'C', 'D'].map((name) => budget.createYear(null, { name })));
  await expect(budget.closeYear(null, drafts[0].id)).rejects.toMatchObject({ code: 'budgetYear.notActive' });

  const outcomes = await tally(drafts.map(({ id }) => budget.activateYear(null, id)));
  expect(outcomes).toEqual({ ok: 1, 'budgetYear.anotherActive': 3 });

  const [active] = (await budget.listYears({ state: 'active' })).rows;
  await budget.closeYear(null, active.id);
  const next = drafts.find(({ id }) => id !== active.id);
  expect(await budget.activateYear(null, next.id)).toMatchObject({ state: 'active' });
});

test('a closed year refuses every change', async ({ app }) => {
  const { budget } = app;
  const { year, group, category, item } = await givenBudget(app);
  await budget.closeYear(null, year.id);
  const name = 'Other';

  const attempts = [
    budget.updateYear(null, year.id, { name }),
    budget.activateYear(null, year.id),
    budget.closeYear(null, year.id),
    budget.deleteYear(null, year.id),
    budget.createGroup(null, year.id, { name }),
    budget.updateGroup(null, group.id, { restricted: true }),
    budget.deleteGroup(null, group.id),
    budget.createCategory(null, group.id, { name }),
    budget.updateCategory(null, category.id, { name }),
    budget.deleteCategory(null, category.id),
    budget.createItem(null, category.id, { name, planned: euros(1) }),
    budget.updateItem(null, item.id, { actual: euros(1) }),
    budget.deleteItem(null, item.id),
  ];
  expect(await tally(attempts)).toEqual({ 'budgetYear.frozen': attempts.length });
});

test('edits that race with the close on another instance come before it or not at all', async ({ instances }) => {
  const [one, other] = instances;
  const { year, category } = await givenBudget(one);
  const add = () => one.budget.createItem(null, category.id, { name: 'Late', planned: euros(1) });

  const edits = Array.from({ length: 30 }, add);
  const settled = tally(edits);
  await Promise.any(edits);
  const atClose = await other.unitOfWork(async () => {
    await other.budget.closeYear(null, year.id);
    return other.budget.summarise(year.id);
  });
  const { ok, 'budgetYear.frozen': refused = 0 } = await settled;

  expect(ok + refused).toBe(30);
  expect(atClose.expense.planned).toEqual(euros(100 + ok));
  expect(await one.budget.summarise(year.id)).toEqual(atClose);
});

test('an edit that begins while the close is uncommitted waits for it, and is refused', async ({ instances, sql }) => {
  const [one, other] = instances;
  const { year, item } = await givenBudget(one);
  const [closed, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const closing = one.unitOfWork(async () => {
    closed.resolve(await one.budget.closeYear(null, year.id));
    await released.promise;
  });
  await closed.promise;

  const edit = tally([other.budget.updateItem(null, item.id, { actual: euros(99) })]);
  const waiting = () =>
    sql`select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  await expect.poll(waiting, { timeout: 10_000 }).toHaveLength(1).finally(released.resolve);
  await closing;
  expect(await edit).toEqual({ 'budgetYear.frozen': 1 });
});

test('a year keeps the currency that it was made in', async ({ app }) => {
  const { budget } = app;
  const { year, item } = await givenBudget(app);
  await app.organisation.update(null, { currency: 'JPY' });

  expect(await budget.createYear(null, { name: '2031' })).toMatchObject({ currency: 'JPY' });
  await expect(budget.updateItem(null, item.id, { actual: { amount: 5, currency: 'JPY' } })).rejects.toMatchObject({
    code: 'budgetYear.otherCurrency',
    field: 'actual',
  });
  expect((await budget.summarise(year.id)).expense).toEqual({ planned: euros(100), actual: euros(40) });
});

test('totals add up by category, group and flow', async ({ app }) => {
  const { budget } = app;
  const { year, group, category } = await givenBudget(app);
  await budget.createItem(null, category.id, { name: 'Lights', planned: euros(50) });
  await budget.createCategory(null, group.id, { name: 'Empty' });
  const tickets = await budget.createGroup(null, year.id, { name: 'Tickets', flow: 'income' });
  const gate = await budget.createCategory(null, tickets.id, { name: 'Gate' });
  await budget.createItem(null, gate.id, { name: 'Day', planned: euros(300), actual: euros(310) });

  expect(await budget.summarise(year.id)).toMatchObject({
    expense: { planned: euros(150), actual: euros(40) },
    income: { planned: euros(300), actual: euros(310) },
    groups: [{ categories: [{ planned: euros(150) }, { planned: euros(0) }] }, { name: 'Tickets' }],
  });
  expect((await budget.listItems(year.id, { flow: 'income' })).rows).toMatchObject([{ categoryName: 'Gate' }]);
});

test('every change keeps its figures for good, and its words where they can be erased', async ({ app, given, sql }) => {
  const { budget } = app;
  const { id: actorId } = await given.person();
  const { year, item } = await givenBudget(app);
  await budget.updateItem(actorId, item.id, { name: 'Fee for Ana', actual: euros(55) });
  await budget.deleteItem(actorId, item.id);

  const { total, rows } = await budget.listChanges(year.id, { limit: 2 });
  expect(total).toBe(7);
  expect(rows).toMatchObject([
    { action: 'budgetItem.deleted', actorId, subjectName: null, before: { actual: euros(55) }, after: {} },
    { action: 'budgetItem.updated', before: { actual: euros(40) }, after: { planned: euros(100), actual: euros(55) } },
  ]);
  expect(JSON.stringify(await sql`select * from budget.changes`)).not.toMatch(/Ana|Sound|Stage|Programme/);
  const [logged] = (await app.audit.list({ action: 'budgetItem.updated' })).rows;
  expect(logged.changes).toContainEqual({ field: 'name', before: 'Sound', after: 'Fee for Ana' });
  await expect(sql`delete from budget.changes`).rejects.toThrow(/append-only/);
});

test('simultaneous edits leave an unbroken chain of before and after', async ({ app }) => {
  const { year, item } = await givenBudget(app);
  await Promise.all([1, 2, 3, 4, 5].map((amount) => app.budget.updateItem(null, item.id, { actual: euros(amount) })));

  const { rows } = await app.budget.listChanges(year.id, { search: 'sound', order: 'asc' });
  expect(rows).toHaveLength(6);
  expect(rows.slice(1).map(({ before }) => before)).toEqual(rows.slice(0, -1).map(({ after }) => after));
  await expect(app.budget.updateItem(null, item.id, { name: 'Old', version: 1 })).rejects.toMatchObject({
    code: 'error.staleVersion',
  });
});

test('only what is empty can be deleted, and names and teams are checked', async ({ app }) => {
  const { budget } = app;
  const { year, group, category, item } = await givenBudget(app);
  const refused = [
    budget.deleteYear(null, year.id),
    budget.deleteGroup(null, group.id),
    budget.deleteCategory(null, category.id),
    budget.createGroup(null, year.id, { name: 'PROGRAMME' }),
  ];
  expect(await tally(refused)).toEqual({
    'budgetYear.notEmpty': 1,
    'budgetGroup.notEmpty': 1,
    'budgetCategory.notEmpty': 1,
    'budgetGroup.nameTaken': 1,
  });
  await expect(budget.updateCategory(null, category.id, { teamId: year.id })).rejects.toMatchObject(
    invalid({ teamId: 'team.notAvailable' }),
  );

  await budget.deleteItem(null, item.id);
  await budget.deleteCategory(null, category.id);
  await budget.deleteGroup(null, group.id);
  await budget.deleteYear(null, year.id);
  expect((await budget.listYears()).total).toBe(0);
});

test('coordinators hear of their categories and of the year', async ({ app, given }) => {
  const coordinator = await given.person();
  const { year } = await givenBudget(app, { teamId: (await given.team({ coordinators: [coordinator] })).id });
  await app.budget.closeYear(null, year.id);

  const { rows } = await app.notifications.list(coordinator.id, { order: 'asc' });
  expect(rows.map(({ message }) => message.key).filter((key) => key.startsWith('budget'))).toEqual([
    'budgetCategory.entrusted',
    'budgetYear.nowActive',
    'budgetYear.nowClosed',
  ]);
});

test('an export has no figures, and erasure blanks names even in a closed year', async ({ app, given }) => {
  const { budget } = app;
  const { id: personId } = await given.person();
  const { year, group, item } = await givenBudget(app);
  await budget.updateItem(personId, item.id, { note: 'Paid to Ana López' });
  for (const name of ['Ana López', 'ana@example.org']) await budget.createCategory(null, group.id, { name });
  await budget.closeYear(null, year.id);

  expect(await budget.exportPersonalData(personId)).toEqual({
    changes: [{ action: 'budgetItem.updated', at: '2030-03-01T12:00:00.000Z' }],
  });
  await budget.erasePersonalData({ personId, terms: ['Ana López', 'ana@example.org'] });
  expect((await budget.locateItem(item.id)).item).toMatchObject({ note: 'Paid to […]', actual: euros(40) });
  expect(JSON.stringify(await budget.summarise(year.id))).not.toMatch(/ana/i);
});
