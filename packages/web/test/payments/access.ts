import { camt, euros, givenBill, iban, importFile } from './given.ts';

const all = (expected, list) => Object.fromEntries(list.map((route) => [route, expected]));
const forms = [
  '/bills/:id/payment',
  '/bills/:id/refund',
  '/bills/remind',
  '/bank-account',
  '/ledger/:id/reverse',
  '/transfers/import',
  '/transfers/:id/assign',
];

export const routes = {
  ...all('own', ['GET /my-bills', 'GET /api/v1/my-bills', 'GET /api/v1/bank-account', 'GET /api/v1/bills/:id/entries']),
  ...all(
    'own',
    ['', '/invoice', '/receipt'].flatMap((end) => [`GET /bills/:id${end}`, `GET /api/v1/bills/:id${end}`]),
  ),
  ...all(
    'forbidden',
    forms.flatMap((path) => [`GET ${path}`, `POST ${path}`]),
  ),
  ...all(
    'forbidden',
    ['/bills', '/ledger', '/transfers'].flatMap((path) => [`GET ${path}`, `GET /api/v1${path}`]),
  ),
  ...all('forbidden', ['POST /transfers/:id/ignore', 'PATCH /api/v1/bank-account', 'GET /api/v1/bills/:id/history']),
  ...all(
    'forbidden',
    [
      '/bills/:id/payments',
      '/bills/:id/refunds',
      '/bill-reminders',
      '/ledger/:id/reverse',
      '/statements',
      '/transfers/:id/assign',
      '/transfers/:id/ignore',
    ].map((path) => `POST /api/v1${path}`),
  ),
};

export async function arrange({ app, member }) {
  await app.payments.updateAccount(null, { iban });
  const bill = await givenBill(app, member, 5000, { kind: 'order' });
  const entry = await app.payments.recordPayment(null, bill.id, { amount: euros(100), method: 'cash' });
  await importFile(app, camt([{ amount: 123 }]));
  const [transfer] = (await app.payments.listTransfers()).rows;
  return (route) => (route.includes('/ledger/') ? entry : route.includes('/transfers/') ? transfer : bill);
}
