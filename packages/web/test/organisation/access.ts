export const routes = {
  'GET /settings': 'forbidden',
  'POST /settings': 'forbidden',
  'GET /api/v1/organisation': 'member',
  'PATCH /api/v1/organisation': 'forbidden',
};
