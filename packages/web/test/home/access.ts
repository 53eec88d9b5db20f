export const routes = {
  'GET /': 'member',
  'GET /search': 'member',
  'GET /manifest.webmanifest': 'anyone',
};
