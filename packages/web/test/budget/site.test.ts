import { languages } from '@guildhall/application/kernel';
import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { arrangeRoutes, domains } from '../support/routes.ts';
import { euros, givenBudget } from './given.ts';

test('finance builds a budget through the forms, and closes it', async ({ site, given }) => {
  const finance = await site.as(await given.person({ role: 'FinanceAdmin', name: 'Fin' }));
  const send = async (url, values) => (await finance.open(url)).submit(values);

  const year = await send('/budget/years/new', { name: '2030' });
  const group = await send(`${year.url}/groups/new`, { name: 'Site' });
  const category = await send(`${group.url}/categories/new`, { name: 'Power' });
  const refused = await send(`${category.url}/items/new`, { name: 'Fuel', planned: '1,200' });
  expect(Object.keys(refused.errors)).toEqual(['planned']);
  expect((await refused.submit({ planned: '1200', actual: '1300.5' })).rows).toEqual(['Fuel']);

  await send(`${year.url}/activate`);
  expect((await finance.open('/budget')).texts('.bar-chart tr')[0]).toMatch(/Site \(over plan\).*€1,300.50.*€1,200.00/);
  expect((await finance.open(`${year.url}/changes?search=fuel`)).text).toMatch(/Planned: €1,200.00.*Fin/);

  await send(`${year.url}/close`);
  const late = await send(`${category.url}/items/new`, { name: 'Late', planned: '1' });
  expect(late).toMatchObject({ status: 409, text: expect.stringContaining('This year is closed') });
});

test('who may read and change a line item', async ({ site, app, given }) => {
  const [head, subLead, otherHead, teammate] = await Promise.all([1, 2, 3, 4].map(() => given.person()));
  const department = await given.team({ coordinators: [head], members: [teammate] });
  await given.team({ parentId: department.id, coordinators: [subLead] });
  await given.team({ coordinators: [otherHead] });
  const { item, category, group } = await givenBudget(app, { teamId: department.id });
  async function statuses(person) {
    const { api } = await site.as(person);
    const answers = [
      await api(`GET /budget-items/${item.id}`),
      await api(`PATCH /budget-items/${item.id}`, { actual: euros(1) }),
      await api(`PATCH /budget-categories/${category.id}`, { teamId: null }),
    ];
    return answers.map(({ status }) => status);
  }

  expect(await statuses(head)).toEqual([200, 200, 403]);
  for (const person of [subLead, otherHead, teammate]) expect(await statuses(person)).toEqual([404, 404, 404]);
  expect(await statuses(await given.person({ role: 'Board' }))).toEqual([200, 403, 403]);

  const renamed = await (await (await site.as(head)).open(`/budget/categories/${category.id}/edit`)).submit({
    name: 'B',
  });
  expect(renamed).toMatchObject({ title: 'B', text: expect.stringContaining(department.name) });

  await app.budget.updateGroup(null, group.id, { restricted: true });
  expect(await statuses(head)).toEqual([404, 404, 404]);
  expect(await statuses(await given.person({ role: 'FinanceAdmin' }))).toEqual([200, 200, 200]);
});

test('a member sees the totals of groups, and no category or draft', async ({ site, app, given }) => {
  const { year } = await givenBudget(app);
  const draft = await app.budget.createYear(null, { name: 'Next' });
  const member = await site.as(await given.person());

  const { text } = await member.open('/budget');
  expect(text).toMatch(/Programme.*€40.00.*€100.00/);
  expect(text).not.toMatch(/Stage|Sound/);
  expect((await member.api(`GET /budget-years/${year.id}/summary`)).body.groups).toMatchObject([{ categories: [] }]);
  expect((await member.open('/budget/years')).rows).toEqual(['2030']);
  expect((await member.api(`GET /budget-years/${draft.id}/summary`)).status).toBe(404);
});

test('nothing that a coordinator or member can read changes with a restricted group', async ({ site, app, given }) => {
  const { budget } = app;
  const coordinator = await given.person();
  const { id: teamId } = await given.team({ coordinators: [coordinator] });
  const { year, category, item } = await givenBudget(app, { teamId });
  const visitors = [await site.as(coordinator), await site.as(await given.person())];
  const ofYear = ['', '/items', '/changes', '/items?search=salary', '/changes?search=salary'];
  const pages = [
    ...ofYear.map((path) => `/budget/years/${year.id}${path}`),
    `/budget/categories/${category.id}`,
    `/budget/items/${item.id}`,
    '/notifications',
  ];
  const lists = [...ofYear, '/summary'].map((path) => `GET /budget-years/${year.id}${path}`);
  const readAll = () =>
    Promise.all(
      visitors.flatMap(({ open, api }) => [
        ...pages.map(async (url) => (await open(url)).texts('main, #menu')),
        ...lists.map(async (route) => ({ ...(await api(route)).body, requestId: null })),
      ]),
    );
  const before = await readAll();

  const group = await budget.createGroup(null, year.id, { name: 'Staff', restricted: true });
  const secret = await budget.createCategory(null, group.id, { name: 'Pay', teamId });
  const salary = await budget.createItem(null, secret.id, { name: 'Salary', planned: euros(900) });
  await budget.updateItem(null, salary.id, { actual: euros(450) });

  expect(await readAll()).toEqual(before);
  const { api } = visitors[0];
  for (const list of ['items', 'changes']) {
    expect((await api(`GET /budget-years/${year.id}/${list}?categoryId=${secret.id}`)).body.total).toBe(0);
  }
  expect((await api(`GET /budget-groups/${group.id}`)).status).toBe(404);
  expect((await budget.summarise(year.id)).expense.planned).toEqual(euros(1000));
});

test('finance keeps the category of a hidden team, and never learns its name', async ({ site, app, given }) => {
  const { id: teamId } = await given.team({ name: 'Mediation', joining: 'hidden' });
  const { year, group, category } = await givenBudget(app, { teamId });
  const finance = await site.as(await given.person({ role: 'FinanceAdmin' }));

  const form = await finance.open(`/budget/categories/${category.id}/edit`);
  const pages = [form, await form.submit({ name: 'B' }), await finance.open(`/budget/years/${year.id}/changes`)];
  for (const { text } of pages) expect(text).toMatch(/^(?!.*Mediation).*A team that is not shown/);
  expect((await finance.api(`POST /budget-groups/${group.id}/categories`, { name: 'C', teamId })).status).toBe(422);
});

test('the statements for a page do not grow with the budget', async ({ site, app, given }) => {
  const finance = await given.person({ role: 'FinanceAdmin' });
  const { year, group } = await givenBudget(app, { actorId: finance.id });
  const visitor = await site.as(finance);
  async function count() {
    const start = app.statements.length;
    for (const path of ['', '/items', '/changes']) await visitor.open(`/budget/years/${year.id}${path}`);
    return app.statements.length - start;
  }
  await count();
  const few = await count();

  for (const name of 'ABCDEF') {
    const { id } = await app.budget.createCategory(finance.id, group.id, { name });
    await app.budget.createItem(finance.id, id, { name, planned: euros(1) });
  }
  expect(await count()).toBe(few);
});

test.for(languages)('private pages and the audit log read well in %s', async (language, { site, app, given }) => {
  const own = domains.filter(({ name }) => name === 'budget');
  const routes = await arrangeRoutes({ app, given }, own);
  const admin = await site.as(await given.admin(), { 'accept-language': language });
  async function expectReadable(url) {
    const { status, text } = await admin.open(url);
    expect([url, status]).toEqual([url, 200]);
    expect(text, url).not.toMatch(/undefined|\bnull\b|NaN|\[object|[0-9a-f]{8}-[0-9a-f]{4}-/);
  }

  const pages = routes.filter(({ method, takesToken }) => method === 'GET' && !takesToken);
  for (const { url } of pages) await expectReadable(url);
  for (const { url } of pages.filter(({ url }) => url.endsWith('/delete')).reverse()) {
    await (await admin.open(url)).submit();
  }
  expect((await app.budget.listYears()).total).toBe(0);
  await expectReadable('/audit');
});

test('an export has amounts as numbers, and only what its reader may see', async ({ site, app, given }) => {
  const coordinator = await given.person();
  const { id: teamId } = await given.team({ coordinators: [coordinator] });
  const { year, item } = await givenBudget(app, { teamId });
  await app.budget.updateItem(null, item.id, { planned: euros(1200.5), note: '=1+1' });
  const group = await app.budget.createGroup(null, year.id, { name: 'Staff', restricted: true });
  const secret = await app.budget.createCategory(null, group.id, { name: 'Pay', teamId });
  await app.budget.createItem(null, secret.id, { name: 'Salary', planned: euros(900) });
  const download = async (person, list) =>
    (await site.as(person)).request({ url: `/budget/years/${year.id}/${list}?export=csv` });
  const [finance, member] = [await given.person({ role: 'FinanceAdmin' }), await given.person()];

  const [, ...lines] = (await download(coordinator, 'items')).body.trim().split('\r\n');
  expect(lines).toEqual([expect.stringMatching(/^Sound,.*,Programme,Stage,1200.50,40.00,'=1\+1$/)]);
  for (const list of ['items', 'changes']) {
    expect((await download(finance, list)).body).toContain('Salary');
    expect((await download(coordinator, list)).body).not.toMatch(/Salary|Staff|Pay/);
    expect((await download(member, list)).statusCode).toBe(403);
  }
});

test('on a phone, each figure says which it is', async ({ site, app, given }) => {
  const { year } = await givenBudget(app);
  const finance = await site.as(await given.person({ role: 'FinanceAdmin' }));
  const labelsOn = async (list) => (await finance.open(`/budget/years/${year.id}/${list}`)).texts('td .d-md-none');

  expect(await labelsOn('items')).toEqual(['Planned', 'Actual']);
  expect(await labelsOn('changes?search=sound')).toEqual(['Before', 'After']);
});
