export const routes = {
  'GET /membership': 'member',
  'GET /applications': 'forbidden',
  'GET /applications/new': 'member',
  'POST /applications/new': 'member',
  'GET /applications/:id': 'hidden',
  'GET /applications/:id/vote': 'hidden',
  'POST /applications/:id/vote': 'hidden',
  'GET /applications/:id/decide': 'hidden',
  'POST /applications/:id/decide': 'hidden',
  'GET /applications/:id/withdraw': 'hidden',
  'POST /applications/:id/withdraw': 'hidden',
  'GET /api/v1/applications': 'member',
  'POST /api/v1/applications': 'member',
  'GET /api/v1/applications/:id': 'hidden',
  'POST /api/v1/applications/:id/withdraw': 'hidden',
  'GET /api/v1/applications/:id/votes': 'hidden',
  'PUT /api/v1/applications/:id/vote': 'hidden',
  'POST /api/v1/applications/:id/decide': 'hidden',
  'GET /api/v1/me/term': 'member',
};

export const arrange = async ({ app, given }) =>
  app.governance.apply((await given.person()).id, { tier: 'voting', motivation: 'Please' });
