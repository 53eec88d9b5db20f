import { givenProduct } from '../catalog/given.ts';
import { buy, fill, givenCountry } from './given.ts';

export const routes = {
  'GET /basket': 'anyone',
  'POST /basket/items': 'anyone',
  'POST /basket/items/:id': 'anyone',
  'GET /checkout': 'own',
  'POST /checkout': 'own',
  'GET /checkout/client': 'forbidden',
  'POST /checkout/client': 'forbidden',
  'GET /my-orders': 'own',
  'GET /orders': 'forbidden',
  'GET /sales': 'forbidden',
  'GET /orders/:id': 'own',
  'GET /orders/:id/receipt': 'own',
  'GET /orders/:id/payment': 'forbidden',
  'POST /orders/:id/payment': 'forbidden',
  'POST /orders/:id/fulfil': 'forbidden',
  'GET /orders/:id/cancel': 'own',
  'POST /orders/:id/cancel': 'own',
  'GET /api/v1/basket': 'own',
  'POST /api/v1/basket/items': 'own',
  'PUT /api/v1/basket/items/:id': 'own',
  'POST /api/v1/orders': 'own',
  'POST /api/v1/client-orders': 'forbidden',
  'GET /api/v1/my-orders': 'own',
  'GET /api/v1/orders': 'forbidden',
  'GET /api/v1/orders/:id': 'own',
  'GET /api/v1/orders/:id/history': 'forbidden',
  'POST /api/v1/orders/:id/payment': 'forbidden',
  'POST /api/v1/orders/:id/fulfil': 'forbidden',
  'POST /api/v1/orders/:id/cancel': 'own',
  'GET /api/v1/sales': 'forbidden',
};

export async function arrange({ app, member }) {
  await givenCountry(app);
  const product = await givenProduct(app);
  const order = await buy(app, member, product, 2);
  await app.orders.recordPayment(null, order.id, { paymentMethod: 'cash' });
  await fill(app, member, product);
  return (route) => (route.includes('/basket/') ? product : order);
}
