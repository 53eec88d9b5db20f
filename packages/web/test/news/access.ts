export const routes = {
  'GET /news': 'member',
  'GET /news/:id': 'member',
  'GET /news/new': 'forbidden',
  'POST /news/new': 'forbidden',
  'GET /news/:id/edit': 'forbidden',
  'POST /news/:id/edit': 'forbidden',
  'GET /news/:id/delete': 'forbidden',
  'POST /news/:id/delete': 'forbidden',
  'GET /api/v1/news': 'member',
  'GET /api/v1/news/:id': 'member',
  'GET /api/v1/news/:id/history': 'forbidden',
  'POST /api/v1/news': 'forbidden',
  'PATCH /api/v1/news/:id': 'forbidden',
  'DELETE /api/v1/news/:id': 'forbidden',
};

export async function arrange({ app, given }) {
  const { id } = await app.news.create((await given.person()).id, { title: 'Hello', body: '*Text*' });
  return app.news.update(null, id, { pinned: true, expireAt: '2031-01-01T00:00:00Z' });
}
