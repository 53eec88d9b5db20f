import { givenClaim } from './given.ts';

const all = (expected, list) => Object.fromEntries(list.map((route) => [route, expected]));
const forms = (ends) => ends.flatMap((end) => [`GET /claims/${end}`, `POST /claims/${end}`]);
const decisions = ['endorse', 'approve', 'reject', 'pay', 'unpay'].map((step) => `:id/${step}`);

export const routes = {
  ...all('member', [
    ...['', '/:id', '/:id/lines/:childId/receipt'].flatMap((end) => [`GET /claims${end}`, `GET /api/v1/claims${end}`]),
    ...forms(['new', ':id/edit', ':id/lines/new', ':id/lines/:childId/delete', ':id/submit', ':id/withdraw']),
    ...['', '/:id/lines', '/:id/submit', '/:id/withdraw'].map((end) => `POST /api/v1/claims${end}`),
    'GET /api/v1/claim-categories',
    'GET /api/v1/claims/:id/history',
    'PATCH /api/v1/claims/:id',
    'DELETE /api/v1/claims/:id/lines/:childId',
  ]),
  ...all('hidden', [...forms(decisions), ...decisions.map((end) => `POST /api/v1/claims/${end}`)]),
};

export async function arrange({ app, given, member }) {
  const [{ id, lines }, others] = [await givenClaim(app, member), await givenClaim(app, await given.person())];
  return (route) => (decisions.some((end) => route.endsWith(end)) ? others : { id, childId: lines[0].id });
}
