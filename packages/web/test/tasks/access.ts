export const routes = {
  'GET /tasks': 'member',
  'GET /tasks/:id': 'member',
  'GET /tasks/new': 'member',
  'POST /tasks/new': 'member',
  'GET /tasks/:id/edit': 'forbidden',
  'POST /tasks/:id/edit': 'forbidden',
  'GET /tasks/:id/delete': 'forbidden',
  'POST /tasks/:id/delete': 'forbidden',
  'POST /tasks/:id/complete': 'forbidden',
  'POST /tasks/:id/reopen': 'forbidden',
  'GET /api/v1/tasks': 'member',
  'GET /api/v1/tasks/:id': 'member',
  'GET /api/v1/tasks/:id/history': 'member',
  'POST /api/v1/tasks': 'member',
  'PATCH /api/v1/tasks/:id': 'forbidden',
  'DELETE /api/v1/tasks/:id': 'forbidden',
  'POST /api/v1/tasks/:id/complete': 'forbidden',
  'POST /api/v1/tasks/:id/reopen': 'forbidden',
};

export async function arrange({ app, given }) {
  const [other, team] = [await given.person(), await given.team()];
  return app.tasks.create(other.id, { title: 'Theirs', assigneeId: other.id, teamId: team.id, dueOn: '2030-01-01' });
}
