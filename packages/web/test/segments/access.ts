export const routes = {
  'GET /segments': 'forbidden',
  'GET /segments/new': 'forbidden',
  'POST /segments/new': 'forbidden',
  'GET /segments/:id/delete': 'forbidden',
  'POST /segments/:id/delete': 'forbidden',
  'GET /api/v1/conditions': 'member',
  'GET /api/v1/segments': 'forbidden',
  'POST /api/v1/segments': 'forbidden',
  'DELETE /api/v1/segments/:id': 'forbidden',
};

export const arrange = ({ app }) => app.segments.create(null, { name: 'To invite', criteria: { signedIn: 'never' } });
