export const routes = {
  'GET /clients': 'forbidden',
  'GET /clients/new': 'forbidden',
  'POST /clients/new': 'forbidden',
  'GET /clients/:id': 'forbidden',
  'GET /clients/:id/edit': 'forbidden',
  'POST /clients/:id/edit': 'forbidden',
  'GET /clients/:id/delete': 'forbidden',
  'POST /clients/:id/delete': 'forbidden',
  'POST /clients/:id/restore': 'forbidden',
  'GET /clients/:id/purge': 'forbidden',
  'POST /clients/:id/purge': 'forbidden',
  'GET /api/v1/clients': 'forbidden',
  'POST /api/v1/clients': 'forbidden',
  'GET /api/v1/clients/:id': 'forbidden',
  'PATCH /api/v1/clients/:id': 'forbidden',
  'DELETE /api/v1/clients/:id': 'forbidden',
  'POST /api/v1/clients/:id/restore': 'forbidden',
  'POST /api/v1/clients/:id/purge': 'forbidden',
  'GET /api/v1/clients/:id/history': 'forbidden',
};

export async function arrange({ app, given }) {
  await app.places.create(null, { code: 'XC', name: 'Clientland' });
  const parent = await app.clients.create(null, { code: 'GROUP', name: 'Group' });
  const { id } = await app.clients.create(null, { code: 'BRANCH', name: 'Branch' });
  return app.clients.update(null, id, {
    parentId: parent.id,
    responsibleId: (await given.person()).id,
    type: 'sponsor',
    status: 'active',
    email: 'branch@example.org',
    phone: '+34 600 000 000',
    address: { city: 'Town', countryCode: 'XC' },
  });
}
