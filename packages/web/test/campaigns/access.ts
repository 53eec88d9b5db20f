import { activeCampaign } from './given.ts';

export const routes = {
  'GET /my-codes': 'own',
  'GET /campaigns': 'forbidden',
  'GET /campaigns/:id': 'forbidden',
  'GET /campaigns/new': 'forbidden',
  'POST /campaigns/new': 'forbidden',
  'GET /campaigns/:id/edit': 'forbidden',
  'POST /campaigns/:id/edit': 'forbidden',
  'GET /campaigns/:id/load': 'forbidden',
  'POST /campaigns/:id/load': 'forbidden',
  'GET /campaigns/:id/wave': 'forbidden',
  'POST /campaigns/:id/wave': 'forbidden',
  'GET /campaigns/:id/redemptions': 'forbidden',
  'POST /campaigns/:id/redemptions': 'forbidden',
  'GET /campaigns/:id/discard': 'forbidden',
  'POST /campaigns/:id/discard': 'forbidden',
  'GET /campaigns/:id/complete': 'forbidden',
  'POST /campaigns/:id/complete': 'forbidden',
  'GET /campaigns/:id/delete': 'forbidden',
  'POST /campaigns/:id/delete': 'forbidden',
  'POST /campaigns/:id/activate': 'forbidden',
  'POST /campaigns/:id/codes/:childId/redeem': 'forbidden',
  'POST /campaigns/:id/codes/:childId/unredeem': 'forbidden',
  'POST /campaigns/:id/codes/:childId/resend': 'forbidden',
  'GET /api/v1/my-codes': 'own',
  'GET /api/v1/campaigns': 'forbidden',
  'POST /api/v1/campaigns': 'forbidden',
  'GET /api/v1/campaigns/:id': 'forbidden',
  'GET /api/v1/campaigns/:id/history': 'forbidden',
  'PATCH /api/v1/campaigns/:id': 'forbidden',
  'DELETE /api/v1/campaigns/:id': 'forbidden',
  'POST /api/v1/campaigns/:id/activate': 'forbidden',
  'POST /api/v1/campaigns/:id/waves': 'forbidden',
  'GET /api/v1/campaigns/:id/codes': 'forbidden',
  'POST /api/v1/campaigns/:id/codes': 'forbidden',
  'POST /api/v1/campaigns/:id/code-files': 'forbidden',
  'DELETE /api/v1/campaigns/:id/available-codes': 'forbidden',
  'POST /api/v1/campaigns/:id/redemptions': 'forbidden',
  'POST /api/v1/campaigns/:id/codes/:childId/redeem': 'forbidden',
  'POST /api/v1/campaigns/:id/codes/:childId/unredeem': 'forbidden',
  'POST /api/v1/campaigns/:id/codes/:childId/resend': 'forbidden',
  'POST /api/v1/campaigns/:id/complete': 'forbidden',
};

export async function arrange({ app, given, member }) {
  const { id } = await activeCampaign(app, 3, { description: 'Show it at the door' });
  await app.campaigns.sendWave(null, id, { teamId: (await given.team({ members: [member] })).id });
  const [held, , spare] = (await app.campaigns.listCodes(id)).rows;
  await app.campaigns.redeem(null, id, spare.id);
  return { id, childId: held.id };
}
