export const routes = {
  'GET /fields': 'forbidden',
  'GET /fields/new': 'forbidden',
  'POST /fields/new': 'forbidden',
  'GET /fields/:id/edit': 'forbidden',
  'POST /fields/:id/edit': 'forbidden',
  'POST /fields/:id/retire': 'forbidden',
  'POST /fields/:id/restore': 'forbidden',
  'GET /people/:id/entry': 'forbidden',
  'POST /people/:id/entry': 'forbidden',
  'GET /people/:id/contacts/new': 'forbidden',
  'POST /people/:id/contacts/new': 'forbidden',
  'POST /people/:id/contacts/:code/remove': 'forbidden',
  'GET /people/:id/tags': 'forbidden',
  'POST /people/:id/tags': 'forbidden',
  'GET /people/:id/notes/new': 'forbidden',
  'POST /people/:id/notes/new': 'forbidden',
  'GET /people/:id/notes/:childId/delete': 'forbidden',
  'POST /people/:id/notes/:childId/delete': 'forbidden',
  'GET /api/v1/fields': 'own',
  'POST /api/v1/fields': 'forbidden',
  'PATCH /api/v1/fields/:id': 'forbidden',
  'DELETE /api/v1/fields/:id': 'forbidden',
  'POST /api/v1/fields/:id/restore': 'forbidden',
  'GET /api/v1/people/:id/entry': 'member',
  'PATCH /api/v1/people/:id/entry': 'forbidden',
  'GET /api/v1/people/:id/notes': 'forbidden',
  'POST /api/v1/people/:id/notes': 'forbidden',
  'DELETE /api/v1/people/:id/notes/:childId': 'forbidden',
};

export async function arrange({ app, given }) {
  const { id } = await given.person();
  const field = await app.register.createField(null, { name: 'Shoe size', type: 'number', listed: true });
  await app.register.update(null, id, {
    tags: ['driver'],
    values: { [field.id]: 38 },
    contacts: [{ label: 'Signal', value: 'sample.01', audience: 'members' }],
  });
  const [note] = await app.register.addNotes(null, [{ personId: id, text: 'Has a van' }]);
  return (route) => (route.includes('/fields') ? field : { id, code: '0', childId: note.id });
}
