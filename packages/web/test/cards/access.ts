import { randomUUID } from 'node:crypto';
import { cardsPorts } from '@guildhall/infrastructure/cards';
import { givenBill } from '../payments/given.ts';

export const routes = {
  'POST /api/v1/card-vendor/webhook': 'anyone',
  'GET /bills/:id/card': 'own',
  'POST /bills/:id/card': 'own',
  'POST /api/v1/bills/:id/card': 'own',
  ...Object.fromEntries(
    [
      ...['/card-vendor', '/card-vendor/remove', '/card-payments/:id/refund'].flatMap((path) => [
        `GET ${path}`,
        `POST ${path}`,
      ]),
      ...['GET', 'PUT', 'DELETE'].map((method) => `${method} /api/v1/card-vendor`),
      'POST /card-vendor/poll',
      'POST /api/v1/card-vendor/poll',
      'GET /api/v1/bills/:id/card-payments',
      'POST /api/v1/card-payments/:id/refund',
    ].map((route) => [route, 'forbidden']),
  ),
};

/** No key is set, so nothing here can reach a vendor. The payment is therefore written straight to its table. */
export async function arrange({ app, member }) {
  const bill = await givenBill(app, member, 5000, { kind: 'dues' });
  const asked = {
    billId: bill.id,
    amount: 5000,
    currency: 'EUR',
    label: '',
    returnUrl: '',
    expiresAt: app.guildhall.clock.now(),
  };
  const payment = await cardsPorts(app.guildhall).checkouts.insert({
    ...asked,
    id: randomUUID(),
    state: 'paid',
    version: 1,
  });
  return (route) => (route.includes('/card-payments/') ? payment : bill);
}
