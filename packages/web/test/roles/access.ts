export const routes = {
  'GET /roles': 'forbidden',
  'GET /roles/new': 'forbidden',
  'POST /roles/new': 'forbidden',
  'GET /roles/:id/end': 'forbidden',
  'POST /roles/:id/end': 'forbidden',
  'POST /roles/proposals/:id/approve': 'forbidden',
  'POST /roles/proposals/:id/decline': 'forbidden',
  'GET /api/v1/role-proposals': 'forbidden',
  'POST /api/v1/role-proposals': 'forbidden',
  'POST /api/v1/role-proposals/:id/approve': 'forbidden',
  'DELETE /api/v1/role-proposals/:id': 'forbidden',
  'GET /api/v1/role-assignments': 'forbidden',
  'POST /api/v1/role-assignments': 'forbidden',
  'POST /api/v1/role-assignments/:id/end': 'forbidden',
  'GET /api/v1/people/:id/roles': 'member',
};

export async function arrange({ app, given }) {
  const holder = await given.person();
  const assignment = await app.roles.grant(null, { personId: holder.id, role: 'Board' });
  const proposal = await app.roles.propose(holder.id, {
    personId: (await given.person()).id,
    role: 'ShopAdmin',
    reason: 'Runs the stall',
  });
  return (route) => (route.includes('/people/') ? holder : route.includes('proposals') ? proposal : assignment);
}
