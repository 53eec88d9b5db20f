import { camt, givenBill, importFile } from './given.ts';

export async function plant({ app, other, details: { name }, mention }) {
  await app.payments.updateAccount(null, { holder: name, letterhead: mention });
  await givenBill(app, other, 100, {
    kind: 'order',
    payerTaxNumber: name,
    title: { key: 'order.title', params: { number: name } },
  });
  await importFile(app, camt([{ amount: 77, name, text: mention }]));
}

export const unplanted = {
  'Codes and ids': [
    'payments.accounts.id',
    'payments.counters.name',
    'payments.daily_totals.*',
    'payments.entries.cause',
    'payments.entries.method',
    'payments.entries.movement',
  ],
  "The organisation's bank account, and its bank's headings": [
    'payments.accounts.iban',
    'payments.accounts.bic',
    'payments.mappings.mapping',
  ],
};
