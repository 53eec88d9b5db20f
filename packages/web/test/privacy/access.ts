export const routes = {
  'GET /privacy': 'own',
  'GET /people/:id/data': 'forbidden',
  'GET /people/:id/erasure': 'forbidden',
  'POST /people/:id/erasure': 'forbidden',
  'POST /people/:id/erasure/cancel': 'forbidden',
  'GET /api/v1/people/:id/data': 'forbidden',
  'POST /api/v1/people/:id/erasure': 'forbidden',
  'DELETE /api/v1/people/:id/erasure': 'forbidden',
};

export const arrange = ({ given }) => given.person();
