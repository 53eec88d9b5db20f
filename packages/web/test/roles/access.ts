export const routes = {
  'GET /roles': 'forbidden',
  'GET /roles/new': 'forbidden',
  'POST /roles/new': 'forbidden',
  'GET /roles/:id/end': 'forbidden',
  'POST /roles/:id/end': 'forbidden',
  'GET /api/v1/role-assignments': 'forbidden',
  'POST /api/v1/role-assignments': 'forbidden',
  'POST /api/v1/role-assignments/:id/end': 'forbidden',
  'GET /api/v1/people/:id/roles': 'member',
};

export async function arrange({ app, given }) {
  const holder = await given.person();
  const assignment = await app.roles.grant(null, { personId: holder.id, role: 'Board' });
  return (route) => (route.includes('/people/') ? holder : assignment);
}
