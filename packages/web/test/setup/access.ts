export const routes = {
  'GET /setup/:secret': 'anyone',
  'POST /setup/:secret': 'anyone',
  'POST /api/v1/setup': 'anyone',
  'GET /sample-data/delete': 'forbidden',
  'POST /sample-data/delete': 'forbidden',
  'POST /api/v1/sample-data/remove': 'forbidden',
};

export const arrange = ({ app }) => app.identity.issueSetupLink();
