export const routes = {
  'GET /documents': 'forbidden',
  'GET /documents/new': 'forbidden',
  'POST /documents/new': 'forbidden',
  'GET /documents/:id': 'own',
  'POST /documents/:id/sign': 'own',
  'GET /documents/:id/publish': 'forbidden',
  'POST /documents/:id/publish': 'forbidden',
  'GET /documents/:id/retire': 'forbidden',
  'POST /documents/:id/retire': 'forbidden',
  'GET /api/v1/documents': 'forbidden',
  'POST /api/v1/documents': 'forbidden',
  'GET /api/v1/documents/:id': 'own',
  'DELETE /api/v1/documents/:id': 'forbidden',
  'GET /api/v1/documents/:id/editions': 'own',
  'POST /api/v1/documents/:id/editions': 'forbidden',
  'GET /api/v1/documents/:id/consents': 'forbidden',
  'POST /api/v1/documents/:id/consents': 'own',
  'GET /api/v1/me/documents': 'own',
};

export async function arrange({ app, given }) {
  const { id } = await app.consent.create(null, { title: 'Rules', text: 'Be kind.' });
  await app.consent.sign((await given.person()).id, id, { edition: 1 });
  return app.consent.publish(null, id, { text: 'Be kinder.' });
}
