const form = (path) => ({ [`GET ${path}`]: 'forbidden', [`POST ${path}`]: 'forbidden' });

export const routes = {
  'GET /posts': 'member',
  'GET /posts/:id': 'member',
  ...form('/teams/:id/posts/new'),
  ...form('/posts/:id/edit'),
  ...form('/posts/:id/appoint'),
  ...form('/posts/:id/holders/:personId/release'),
  ...form('/posts/:id/delete'),
  'GET /api/v1/posts': 'member',
  'GET /api/v1/posts/:id': 'member',
  'GET /api/v1/posts/:id/history': 'forbidden',
  'POST /api/v1/teams/:id/posts': 'forbidden',
  'PATCH /api/v1/posts/:id': 'forbidden',
  'POST /api/v1/posts/:id/holders': 'forbidden',
  'DELETE /api/v1/posts/:id/holders/:personId': 'forbidden',
  'DELETE /api/v1/posts/:id': 'forbidden',
};

export async function arrange({ app, given }) {
  const [team, { id: personId }] = [await given.team(), await given.person()];
  const post = await app.posts.create(null, team.id, { title: 'Treasurer', critical: 2, optional: 1 });
  await app.posts.appoint(null, post.id, { personId });
  return (route) => ({ id: route.includes('/teams/') ? team.id : post.id, personId });
}
