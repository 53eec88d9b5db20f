export const routes = {
  'GET /me': 'member',
  'GET /people': 'member',
  'GET /people/:id': 'member',
  'GET /people/new': 'forbidden',
  'POST /people/new': 'forbidden',
  'GET /people/:id/edit': 'forbidden',
  'POST /people/:id/edit': 'forbidden',
  'GET /people/:id/suspend': 'forbidden',
  'POST /people/:id/suspend': 'forbidden',
  'GET /people/:id/delete': 'forbidden',
  'POST /people/:id/delete': 'forbidden',
  'POST /people/:id/reinstate': 'forbidden',
  'POST /people/:id/restore': 'forbidden',
  'GET /api/v1/me': 'member',
  'GET /api/v1/people': 'member',
  'GET /api/v1/people/:id': 'member',
  'POST /api/v1/people': 'forbidden',
  'PATCH /api/v1/people/:id': 'forbidden',
  'DELETE /api/v1/people/:id': 'forbidden',
  'POST /api/v1/people/:id/suspend': 'forbidden',
  'POST /api/v1/people/:id/reinstate': 'forbidden',
  'POST /api/v1/people/:id/restore': 'forbidden',
  'GET /api/v1/people/:id/history': 'forbidden',
};

export const arrange = ({ given }) =>
  given.person({ phone: '+34 600 000 000', city: 'Madrid', languages: ['es'], birthday: '02-29', bio: 'Hello' });
