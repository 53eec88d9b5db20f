export const routes = {
  'GET /places': 'forbidden',
  'GET /places/:code': 'forbidden',
  'GET /places/new': 'forbidden',
  'POST /places/new': 'forbidden',
  'GET /places/:code/new': 'forbidden',
  'POST /places/:code/new': 'forbidden',
  'GET /places/:code/edit': 'forbidden',
  'POST /places/:code/edit': 'forbidden',
  'GET /places/:code/delete': 'forbidden',
  'POST /places/:code/delete': 'forbidden',
  'POST /places/:code/restore': 'forbidden',
  'GET /address-regions': 'anyone',
  'GET /api/v1/place-choices': 'anyone',
  'GET /api/v1/places': 'forbidden',
  'POST /api/v1/places': 'forbidden',
  'GET /api/v1/places/:code': 'forbidden',
  'PATCH /api/v1/places/:code': 'forbidden',
  'DELETE /api/v1/places/:code': 'forbidden',
  'POST /api/v1/places/:code/restore': 'forbidden',
  'GET /api/v1/places/:code/history': 'forbidden',
};

export async function arrange({ app }) {
  await app.places.create(null, { code: 'XA', name: 'Testland' });
  await app.places.create(null, { code: 'XA-N', name: 'North', shipping: false });
  return app.places.update(null, 'XA', { translations: { es: 'Pruebalandia' }, displayOrder: 1, billing: false });
}
