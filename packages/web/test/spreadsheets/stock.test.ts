import { expect } from 'vitest';
import { givenProduct } from '../catalog/given.ts';
import { test } from '../support/app.ts';
import { bytes, csv, notes, reading } from './files.ts';

/** A product that had a stock of 10 when it was exported. */
async function exported(app) {
  await app.organisation.update(null, { currency: 'EUR' });
  const { id, code } = await givenProduct(app, { name: 'Mug', stock: 10 });
  return {
    code,
    text: Buffer.from((await app.spreadsheets.exportAll('products')).content).toString(),
    sell: (quantity) => app.catalog.take([{ productId: id, quantity }], 'en'),
    load: (file) => app.spreadsheets.importNow(null, 'products', file),
    stored: () => app.catalog.get(id),
  };
}

test('an old export changes what was edited, and leaves the stock that has been sold since', async ({ app }) => {
  const { text, sell, load, stored } = await exported(app);
  await sell(3);
  expect(notes(await load(bytes(text.replace('Mug', 'Cup'))))).toEqual(['2 note.stockKept']);
  expect(await stored()).toMatchObject({ name: 'Cup', stock: 7 });
});

test('an edited stock is saved, unless the stock has moved since the export', async ({ app }) => {
  const { text, sell, load, stored } = await exported(app);
  const edited = bytes(text.replace('EUR,10', 'EUR,25'));
  await load(edited);
  await sell(1);
  expect(reading(await load(edited))).toEqual(['stock row.stockMoved']);
  expect(await stored()).toMatchObject({ stock: 24 });
});

test('an export without the stock of its day cannot raise it, and a stocktaking says what it replaces', async ({
  app,
}) => {
  const { code, text, sell, load, stored } = await exported(app);
  await sell(3);
  expect(reading(await load(bytes(text.replace(/,[^,]*\r\n/g, '\n'))))).toEqual(['stock row.stockMayBeOld']);
  expect(notes(await load(csv('Code,Stock', `${code},12`)))).toEqual(['2 note.stockReplaced']);
  expect(await stored()).toMatchObject({ stock: 12 });
});
