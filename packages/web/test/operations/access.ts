export const routes = {
  'GET /status': 'forbidden',
  'POST /status/backups': 'forbidden',
  'GET /api/v1/status': 'forbidden',
  'POST /api/v1/backups': 'forbidden',
};
