export const routes = {
  'GET /audit': 'forbidden',
  'GET /api/v1/audit-entries': 'forbidden',
};
