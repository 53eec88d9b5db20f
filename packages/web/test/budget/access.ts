import { givenBudget } from './given.ts';

const forms = (expected, urls) =>
  Object.fromEntries(urls.flatMap((url) => ['GET', 'POST'].map((method) => [`${method} ${url}`, expected])));

export const routes = {
  'GET /budget': 'member',
  'GET /budget/years': 'member',
  'GET /budget/years/:id': 'member',
  'GET /budget/years/:id/items': 'forbidden',
  'GET /budget/years/:id/changes': 'forbidden',
  'GET /budget/groups/:id': 'forbidden',
  'GET /budget/categories/:id': 'hidden',
  'GET /budget/items/:id': 'hidden',
  ...forms('forbidden', [
    '/budget/years/new',
    '/budget/years/:id/edit',
    '/budget/years/:id/activate',
    '/budget/years/:id/close',
    '/budget/years/:id/delete',
    '/budget/years/:id/groups/new',
    '/budget/groups/:id/edit',
    '/budget/groups/:id/delete',
    '/budget/groups/:id/categories/new',
  ]),
  ...forms('hidden', [
    '/budget/categories/:id/edit',
    '/budget/categories/:id/delete',
    '/budget/categories/:id/items/new',
    '/budget/items/:id/edit',
    '/budget/items/:id/delete',
  ]),
  'GET /api/v1/budget-years': 'member',
  'GET /api/v1/budget-years/:id': 'member',
  'GET /api/v1/budget-years/:id/history': 'forbidden',
  'GET /budget/years/:id/sales': 'forbidden',
  'GET /api/v1/budget-years/:id/sales': 'forbidden',
  'GET /api/v1/budget-years/:id/summary': 'member',
  'GET /api/v1/budget-years/:id/items': 'forbidden',
  'GET /api/v1/budget-years/:id/changes': 'forbidden',
  'POST /api/v1/budget-years': 'forbidden',
  'PATCH /api/v1/budget-years/:id': 'forbidden',
  'DELETE /api/v1/budget-years/:id': 'forbidden',
  'POST /api/v1/budget-years/:id/groups': 'forbidden',
  'GET /api/v1/budget-groups/:id': 'forbidden',
  'GET /api/v1/budget-groups/:id/history': 'forbidden',
  'PATCH /api/v1/budget-groups/:id': 'forbidden',
  'DELETE /api/v1/budget-groups/:id': 'forbidden',
  'POST /api/v1/budget-groups/:id/categories': 'forbidden',
  'GET /api/v1/budget-categories/:id': 'hidden',
  'GET /api/v1/budget-categories/:id/history': 'hidden',
  'PATCH /api/v1/budget-categories/:id': 'hidden',
  'DELETE /api/v1/budget-categories/:id': 'hidden',
  'POST /api/v1/budget-categories/:id/items': 'hidden',
  'GET /api/v1/budget-items/:id': 'hidden',
  'GET /api/v1/budget-items/:id/history': 'hidden',
  'PATCH /api/v1/budget-items/:id': 'hidden',
  'DELETE /api/v1/budget-items/:id': 'hidden',
  'POST /api/v1/budget-years/:id/activate': 'forbidden',
  'POST /api/v1/budget-years/:id/close': 'forbidden',
};

export async function arrange({ app, given }) {
  const { year, group, category, item } = await givenBudget(app, { teamId: (await given.team()).id });
  const records = { years: year, groups: group, categories: category, items: item };
  return (route) => records[/budget[/-](\w+)/.exec(route)?.[1]];
}
