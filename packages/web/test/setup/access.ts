export const routes = {
  'GET /setup/:secret': 'anyone',
  'POST /setup/:secret': 'anyone',
  'POST /api/v1/setup': 'anyone',
};

export const arrange = ({ app }) => app.identity.issueSetupLink();
