import { givenRota, hours } from './given.ts';

const form = (path, expected) => ({ [`GET ${path}`]: expected, [`POST ${path}`]: expected });

export const routes = {
  'GET /shifts': 'member',
  'GET /shifts/mine': 'own',
  'GET /shifts/feeds/:secret/shifts.ics': 'anyone',
  ...form('/shifts/feed/new', 'own'),
  ...form('/shifts/feed/revoke', 'own'),
  ...form('/shifts/events/new', 'forbidden'),
  'GET /shifts/events/:id': 'member',
  'GET /shifts/events/:id/coverage': 'member',
  'GET /shifts/events/:id/roster': 'forbidden',
  ...form('/shifts/events/:id/edit', 'forbidden'),
  ...form('/shifts/events/:id/delete', 'forbidden'),
  ...form('/shifts/events/:id/rotas/new', 'forbidden'),
  'GET /shifts/rotas/:id': 'member',
  'GET /shifts/rotas/:id/roster': 'forbidden',
  ...form('/shifts/rotas/:id/edit', 'forbidden'),
  ...form('/shifts/rotas/:id/delete', 'forbidden'),
  ...form('/shifts/rotas/:id/shifts/new', 'forbidden'),
  ...form('/shifts/rotas/:id/series/new', 'forbidden'),
  'GET /shifts/:id': 'member',
  'POST /shifts/:id/sign-up': 'member',
  ...form('/shifts/:id/edit', 'forbidden'),
  ...form('/shifts/:id/assign', 'forbidden'),
  ...form('/shifts/:id/cancel', 'forbidden'),
  'POST /shifts/sign-ups/:id/confirm': 'forbidden',
  ...form('/shifts/sign-ups/:id/refuse', 'forbidden'),
  ...form('/shifts/sign-ups/:id/cancel', 'forbidden'),
  ...form('/shifts/sign-ups/:id/no-show', 'forbidden'),
  ...form('/shifts/sign-ups/:id/withdraw', 'own'),
  'GET /api/v1/events': 'member',
  'POST /api/v1/events': 'forbidden',
  'GET /api/v1/events/:id': 'member',
  'GET /api/v1/events/:id/history': 'forbidden',
  'PATCH /api/v1/events/:id': 'forbidden',
  'GET /api/v1/events/:id/coverage': 'member',
  'GET /api/v1/events/:id/shifts': 'member',
  'GET /api/v1/events/:id/rotas': 'member',
  'POST /api/v1/events/:id/rotas': 'forbidden',
  'GET /api/v1/rotas/:id': 'member',
  'GET /api/v1/rotas/:id/history': 'forbidden',
  'PATCH /api/v1/rotas/:id': 'forbidden',
  'POST /api/v1/rotas/:id/shifts': 'forbidden',
  'POST /api/v1/rotas/:id/series': 'forbidden',
  'GET /api/v1/shifts/:id': 'member',
  'PATCH /api/v1/shifts/:id': 'forbidden',
  'GET /api/v1/shifts/:id/history': 'forbidden',
  'GET /api/v1/shifts/:id/sign-ups': 'member',
  'POST /api/v1/shifts/:id/sign-ups': 'member',
  'POST /api/v1/shifts/:id/assign': 'forbidden',
  'POST /api/v1/shifts/:id/cancel': 'forbidden',
  'GET /api/v1/shift-sign-ups': 'own',
  'POST /api/v1/shift-sign-ups/:id/withdraw': 'own',
  'POST /api/v1/shift-sign-ups/:id/confirm': 'forbidden',
  'POST /api/v1/shift-sign-ups/:id/refuse': 'forbidden',
  'POST /api/v1/shift-sign-ups/:id/cancel': 'forbidden',
  'POST /api/v1/shift-sign-ups/:id/no-show': 'forbidden',
  'GET /api/v1/shift-feed': 'own',
  'POST /api/v1/shift-feed': 'own',
  'DELETE /api/v1/shift-feed': 'own',
  'DELETE /api/v1/rotas/:id': 'forbidden',
  'DELETE /api/v1/events/:id': 'forbidden',
};

export async function arrange({ app, given, member }) {
  const { coordinator, event, rota, shift: addShift } = await givenRota({ app, given }, { admission: 'byApproval' });
  const shift = await addShift({ minimum: 2, maximum: 3, notes: 'Bring a torch.' });
  await app.shifts.update(null, shift.id, hours(9, 13));
  await app.shifts.assign(null, shift.id, { personId: coordinator.id });
  const signUp = await app.shifts.signUp(member.id, shift.id);
  const { secret } = await app.shifts.issueFeed(coordinator.id);
  const records = { 'events/:id': event, 'rotas/:id': rota, 'sign-ups/:id': signUp, 'shifts/:id': shift };
  return (route) => ({ secret, id: Object.entries(records).find(([part]) => route.includes(part))?.[1].id });
}
