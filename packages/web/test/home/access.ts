export const routes = {
  'GET /': 'member',
};
