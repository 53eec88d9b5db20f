import { referenceOf } from '@guildhall/domain/payments';
import jsQR from 'jsqr';
import sharp from 'sharp';
import { extractText } from 'unpdf';
import { expect } from 'vitest';
import { historyOf, invalid, tally, test } from '../support/app.ts';
import { euros, givenBill, iban } from './given.ts';

const cash = (amount) => ({ amount: euros(amount), method: 'cash' });

test('part payments, an overpayment, a refund and a correction are all entries', async ({ app, given, sql }) => {
  const { id } = await givenBill(app, await given.person());
  const after = async (change) => (await change) && (await app.payments.get(id)).state;
  const first = await app.payments.recordPayment(null, id, cash(2000));

  expect((await app.payments.get(id)).state).toBe('partPaid');
  expect(await after(app.payments.recordPayment(null, id, cash(4000)))).toBe('overpaid');
  expect(await after(app.payments.recordRefund(null, id, cash(1000)))).toBe('paid');
  expect(await tally([1, 2, 3].map(() => app.payments.reverse(null, first.id, { reason: 'Wrong bill' })))).toEqual({
    ok: 1,
    'entry.alreadyReversed': 2,
  });
  expect(await tally([1, 2].map(() => app.payments.recordRefund(null, id, cash(2000))))).toEqual({
    ok: 1,
    'bill.moreThanPaid': 1,
  });

  expect((await app.payments.entriesOf(id)).map(({ amount }) => amount)).toEqual([2000, 4000, -1000, -2000, -2000]);
  expect(await historyOf(app, id)).toEqual(
    ['payment', 'payment', 'refund', 'reversal', 'refund'].map((each) => `bill.${each}`),
  );
  await expect(sql`delete from payments.entries`).rejects.toThrow('append-only');
  await expect(
    app.payments.recordPayment(null, id, { ...cash(1), amount: { amount: 1, currency: 'USD' } }),
  ).rejects.toMatchObject({ code: 'bill.otherCurrency' });
});

test('numbers have no gaps, and a record has one bill', async ({ app, given }) => {
  const person = await given.person();
  await app.unitOfWork(() => givenBill(app, person).then(() => Promise.reject(new Error('Undone')))).catch(() => {});
  const bills = await Promise.all(
    [{ originId: person.id }, { originId: person.id }, {}, {}].map((terms) => givenBill(app, person, 100, terms)),
  );
  expect(bills[0].id).toBe(bills[1].id);
  expect((await app.payments.list()).rows.map(({ number }) => number)).toEqual([3, 2, 1]);
});

test('an overdue bill gets three reminders, each with a later deadline', async ({ app, given, clock }) => {
  const { id, dueOn } = await givenBill(app, await given.person());
  const sent = [await app.payments.remind(null)];
  for (let round = 0; round < 4; round++) {
    clock.advance({ days: 15 });
    sent.push(await app.payments.remind(null), await app.payments.remind(null));
  }
  expect(sent).toEqual([0, 1, 0, 1, 0, 1, 0, 0, 0]);
  expect(await app.payments.get(id)).toMatchObject({ dueOn, deadline: '2030-04-29', reminders: 3 });
  expect((await app.mail.list()).rows.filter(({ subject }) => subject.key === 'bill.mail.reminder')).toHaveLength(3);
});

test("a bill's QR code asks for what is still owed, and only its payer sees it", async ({ app, given, site }) => {
  await expect(app.payments.updateAccount(null, { iban: iban.replace('89', '88') })).rejects.toMatchObject(
    invalid({ iban: 'bankAccount.badIban' }),
  );
  await app.payments.updateAccount(null, { iban: 'de89 3704 0044 0532 0130 00', holder: 'Örnek Derneği' });
  const person = await given.person();
  const { id } = await givenBill(app, person);
  await app.payments.recordPayment(null, id, cash(3750));

  const page = await (await site.as(person)).open(`/bills/${id}`);
  const png = Buffer.from(page.document.querySelector('figure img').getAttribute('src').split(',')[1], 'base64');
  const { data, info } = await sharp(png).ensureAlpha().raw().toBuffer({ resolveWithObject: true });

  expect(jsQR(new Uint8ClampedArray(data), info.width, info.height).data.split('\n')).toEqual([
    'BCD',
    '002',
    '1',
    'SCT',
    '',
    'Örnek Derneği',
    iban,
    'EUR12.50',
    '',
    referenceOf(1),
  ]);
  expect((await (await site.as(await given.person())).open(`/bills/${id}`)).status).toBe(404);
});

test('an invoice and a receipt spell names properly, and show the tax', async ({ app, given, site }) => {
  const person = await given.person({ name: 'İpek Şığıç Muñoz' });
  const lines = Array.from({ length: 60 }, (_, index) => ({
    text: `Item ${index}`,
    quantity: 1,
    total: 121,
    taxRate: 21,
  }));
  const { id } = await givenBill(app, person, 0, { lines });
  const visitor = await site.as(person);
  async function read(paper) {
    const { body } = await visitor.api(`GET /bills/${id}/${paper}`);
    return (await extractText(new Uint8Array(Buffer.from(body.content, 'base64')), { mergePages: true })).text;
  }

  expect(await read('invoice')).toMatch(
    /İpek Şığıç Muñoz.*Invoice 1.*Item 59.*Total €72.60.*Includes 21% tax on €60.00 €12.60/s,
  );
  expect((await visitor.api(`GET /bills/${id}/receipt`)).body.code).toBe('bill.nothingReceived');
  await app.payments.recordPayment(null, id, cash(7260));
  expect(await read('receipt')).toMatch(/Receipt for invoice 1.*Payment, Cash €72.60/s);
});
