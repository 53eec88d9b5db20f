import { givenPublicPage } from './given.ts';

export const routes = {
  'GET /public/teams': 'anyone',
  'GET /public/teams/:id': 'anyone',
  'GET /public/teams/:id/pictures/:childId': 'anyone',
  'GET /teams/:id/page': 'forbidden',
  'POST /teams/:id/page': 'forbidden',
  'GET /api/v1/public/teams': 'anyone',
  'GET /api/v1/public/teams/:id': 'anyone',
  'GET /api/v1/teams/:id/page': 'member',
  'PATCH /api/v1/teams/:id/page': 'forbidden',
};

export async function arrange(fixtures) {
  const { coordinator, team } = await givenPublicPage(fixtures);
  return { id: team.id, childId: coordinator.pictureId };
}
