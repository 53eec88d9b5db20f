export const routes = {
  'GET /healthz': 'anyone',
  'GET /readyz': 'anyone',
  'GET /metrics': 'forbidden',
  'GET /api/openapi.json': 'anyone',
  'GET /api/docs': 'anyone',
  'GET /preferences': 'anyone',
  'GET /pickers/:id': 'member',
};

export const arrange = async () => ({ id: 'person' });
