import { enrol, givenPlan } from './given.ts';

const all = (expected, list) => Object.fromEntries(list.map((route) => [route, expected]));
const forms = [
  'run',
  'new',
  'everyone',
  ':id/edit',
  ':id/waive',
  ':id/cancel',
  'plans/new',
  'plans/:id/edit',
  'plans/:id/delete',
];

export const routes = {
  'GET /api/v1/dues-plans': 'member',
  ...all('own', ['GET /dues/:id', 'GET /api/v1/my-dues', 'GET /api/v1/dues/:id', 'GET /api/v1/dues/:id/periods']),
  ...all(
    'forbidden',
    forms.flatMap((path) => [`GET /dues/${path}`, `POST /dues/${path}`]),
  ),
  ...all('forbidden', [
    'GET /dues',
    'POST /dues/:id/resume',
    'GET /api/v1/dues',
    'GET /api/v1/dues-run',
    'GET /api/v1/dues/:id/history',
  ]),
  ...all('forbidden', ['PATCH /api/v1/dues/:id', 'PATCH /api/v1/dues-plans/:id', 'DELETE /api/v1/dues-plans/:id']),
  ...all(
    'forbidden',
    ['', '-plans', '-enrolments', '-run', '/:id/waive', '/:id/cancel', '/:id/resume'].map(
      (end) => `POST /api/v1/dues${end}`,
    ),
  ),
};

export async function arrange({ app, member }) {
  const plan = await givenPlan(app, { yearStarts: '01-01' });
  const subscription = await enrol(app, member, plan);
  await app.dues.run(null);
  await app.dues.update(null, subscription.id, { householdRate: true, memberSince: '2001-02-03' });
  return (route) => (route.includes('plans/') ? plan : subscription);
}
