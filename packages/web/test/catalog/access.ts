import { givenProduct, pixel } from './given.ts';

export const routes = {
  'GET /shop': 'anyone',
  'GET /shop/:id': 'anyone',
  'GET /shop/:id/picture': 'anyone',
  'GET /products': 'forbidden',
  'GET /products/:id': 'forbidden',
  'GET /products/new': 'forbidden',
  'POST /products/new': 'forbidden',
  'GET /products/:id/edit': 'forbidden',
  'POST /products/:id/edit': 'forbidden',
  'GET /products/:id/translations/:code': 'forbidden',
  'POST /products/:id/translations/:code': 'forbidden',
  'GET /products/:id/picture': 'forbidden',
  'POST /products/:id/picture': 'forbidden',
  'GET /products/:id/picture/remove': 'forbidden',
  'POST /products/:id/picture/remove': 'forbidden',
  'GET /products/:id/delete': 'forbidden',
  'POST /products/:id/delete': 'forbidden',
  'POST /products/:id/restore': 'forbidden',
  'GET /api/v1/products': 'anyone',
  'GET /api/v1/product-facets': 'anyone',
  'GET /api/v1/products/:id': 'anyone',
  'GET /api/v1/products/:id/history': 'forbidden',
  'POST /api/v1/products': 'forbidden',
  'PATCH /api/v1/products/:id': 'forbidden',
  'POST /api/v1/products/:id/restore': 'forbidden',
  'PUT /api/v1/products/:id/picture': 'forbidden',
  'DELETE /api/v1/products/:id/picture': 'forbidden',
  'DELETE /api/v1/products/:id': 'forbidden',
  ...Object.fromEntries(
    [
      ...['/new', '/:id/edit', '/:id/delete'].flatMap((end) => [
        `GET /product-labels${end}`,
        `POST /product-labels${end}`,
      ]),
      'GET /product-labels',
      'GET /api/v1/product-labels',
      'POST /api/v1/product-labels',
      'PATCH /api/v1/product-labels/:id',
      'DELETE /api/v1/product-labels/:id',
    ].map((route) => [route, 'forbidden']),
  ),
};

export async function arrange({ app }) {
  const { id } = await givenProduct(app, { name: 'Mug', brand: 'Potters', type: 'Kitchen', stock: 3, taxRate: 5.5 });
  await app.catalog.update(null, id, {
    price: { amount: 900, currency: 'EUR' },
    translations: { es: { name: 'Taza', description: null } },
  });
  await app.catalog.setPicture(null, id, { picture: pixel });
  const label = await app.catalog.createLabel(null, { kind: 'type', name: 'Garden' });
  return (route) => (route.includes('labels') ? label : { id, code: 'es' });
}
