export const routes = {
  'GET /feedback': 'own',
  'GET /feedback/new': 'own',
  'POST /feedback/new': 'own',
  'GET /feedback/:id': 'own',
  'GET /feedback/:id/reply': 'own',
  'POST /feedback/:id/reply': 'own',
  'GET /feedback/:id/state': 'forbidden',
  'POST /feedback/:id/state': 'forbidden',
  'GET /feedback/:id/assign': 'forbidden',
  'POST /feedback/:id/assign': 'forbidden',
  'GET /api/v1/feedback': 'own',
  'POST /api/v1/feedback': 'own',
  'GET /api/v1/feedback/:id': 'own',
  'GET /api/v1/feedback/:id/history': 'forbidden',
  'GET /api/v1/feedback/:id/replies': 'own',
  'POST /api/v1/feedback/:id/replies': 'own',
  'PUT /api/v1/feedback/:id/state': 'forbidden',
  'PUT /api/v1/feedback/:id/assignment': 'forbidden',
};

export async function arrange({ app, given, member }) {
  const [helper, team] = [await given.person(), await given.team()];
  const { id } = await app.feedback.report(member.id, { title: 'Mine', path: `/teams/${team.id}` });
  await app.feedback.assign(null, id, { teamId: team.id });
  return app.feedback.changeState(helper.id, id, { state: 'acknowledged', note: 'On it' });
}
