import { referenceOf } from '@guildhall/domain/payments';
import { expect } from 'vitest';
import { invalid, test } from '../support/app.ts';
import { camt, euros, fileOf, givenBill, iban, importFile } from './given.ts';

const paid = async (app, ...bills) => Promise.all(bills.map(async ({ id }) => (await app.payments.get(id)).paid));
const columns = { dateColumn: 'Date', amountColumn: 'Amount', textColumn: 'Text' };

test('exact matches are booked, likely ones proposed, and the rest wait', async ({ app, given }) => {
  const bills = [];
  for (const name of ['Ana', 'Ben', 'Jürgen Müller']) bills.push(await givenBill(app, await given.person({ name })));
  const outcome = await importFile(
    app,
    camt([
      { amount: 5000, text: `Dues ${referenceOf(1)}` },
      { amount: 5000, text: `Dues ${referenceOf(1)}` },
      { amount: 2000, text: referenceOf(2) },
      { amount: 5000, name: 'M&#252;ller, Jurgen' },
      { amount: 5000 },
      { amount: -900 },
      { amount: 5000, text: referenceOf(2), status: 'PDNG' },
    ]),
  );

  expect(outcome).toEqual({ booked: 1, proposed: 3, waiting: 1, ignored: 1, known: 0 });
  expect(await paid(app, ...bills)).toEqual([5000, 0, 0]);

  const [line] = (await app.payments.listTransfers({ search: 'muller' })).rows;
  const { entryId } = await app.payments.assignTransfer(null, line.id, { billId: line.billId });
  await expect(app.payments.assignTransfer(null, line.id, { billId: bills[1].id })).rejects.toMatchObject({
    code: 'transfer.alreadyBooked',
  });
  expect(await paid(app, ...bills)).toEqual([5000, 0, 5000]);
  await app.payments.reverse(null, entryId, { reason: 'It was for Ben' });
  await app.payments.assignTransfer(null, line.id, { billId: bills[1].id });
  expect(await paid(app, ...bills)).toEqual([5000, 5000, 0]);
});

test('overlapping statements book nothing twice, even at the same moment', async ({ app, given }) => {
  const bill = await givenBill(app, await given.person());
  const [payment, gift] = [{ amount: 5000, text: referenceOf(1), id: '000123' }, { amount: 100 }];
  await Promise.all([[payment, gift], [payment, gift, gift], [gift]].map((entries) => importFile(app, camt(entries))));
  expect([await paid(app, bill), (await app.payments.listTransfers()).total]).toEqual([[5000], 3]);
});

test('a batch of version 08 is split into its payments', async ({ app, given }) => {
  const bills = [await givenBill(app, await given.person(), 1000), await givenBill(app, await given.person(), 2050)];
  const details = ['10', '20.50000']
    .map(
      (amount, index) =>
        `<TxDtls><Amt Ccy="EUR">${amount}</Amt><RltdPties><Dbtr><Pty><Nm>A</Nm></Pty></Dbtr></RltdPties><RmtInf><Strd><CdtrRefInf><Ref>${referenceOf(index + 1)}</Ref></CdtrRefInf></Strd></RmtInf></TxDtls>`,
    )
    .join('');
  await importFile(app, camt([{ amount: 3050, id: 'B1', details }]).replace('BOOK', '<Cd>BOOK</Cd>'));
  expect(await paid(app, ...bills)).toEqual([1000, 2050]);
});

test('a damaged or unbalanced statement is refused with its cause, and books nothing', async ({ app, given }) => {
  await app.payments.updateAccount(null, { iban });
  const bill = await givenBill(app, await given.person());
  const entries = [{ amount: 5000, text: referenceOf(1) }, { amount: 1 }];
  const [whole, csv] = [camt(entries), `Date,Amount,Text,Balance\n2030-03-01,50.00,${referenceOf(1)},50.00\n`];

  for (const [text, cause] of [
    [camt(entries, { off: 1 }), 'unbalanced'],
    [whole.slice(0, -60), 'damaged'],
    [whole.replace('CLBD', 'ITBD'), 'noBalances'],
    [whole.replace('>0.01', '>0.015'), 'badEntry'],
    [whole.replace(iban, 'NL91ABNA0417164300'), 'otherAccount'],
    [whole.replace('<Document', '<!DOCTYPE a []><Document'), 'otherFormat'],
    ['<html></html>', 'otherFormat'],
    ['%PDF-1.7', 'otherFormat'],
    [`${csv}2030-03-02,1.00,Gift,52.00`, 'balanceBreaks'],
    [`${csv}2030-03-02,1.0`, 'raggedRow'],
    [`${csv}2030-03-02,1,00,Gift,51.00`, 'raggedRow'],
    [`${csv}2030-02-30,1.00,Gift,51.00`, 'badCell'],
    [`${csv}2030-03-02,1.00,"Gift`, 'damaged'],
    [`${csv}Total,51.00`, 'totalDiffers'],
    [`${csv},1.00,Gift,51.00`, 'badCell'],
    [`${csv}Total,50.00,,\n2030-03-02,1.00,Gift,51.00`, 'badCell'],
    [csv.replace('Amount', 'Sum'), 'nameColumns'],
  ]) {
    await expect(importFile(app, text, { ...columns, balanceColumn: 'Balance' }), cause).rejects.toMatchObject(
      invalid({ file: `statement.${cause}` }),
    );
  }
  expect([await paid(app, bill), (await app.payments.listTransfers()).total]).toEqual([[0], 0]);
});

test("a bank's CSV mapping is remembered", async ({ app, given }) => {
  const bill = await givenBill(app, await given.person(), 123_450);
  const file = (...rows) =>
    fileOf(['Konto;1234', '', 'Tag;Empfänger;Zweck;Soll;Haben', ...rows].join('\r\n'), 'latin1');
  const rent = '27.02.2030;Müller;Miete;-300,00;';
  await app.payments.importStatement(null, {
    file: file(rent),
    dateColumn: 'tag',
    nameColumn: 'Empfänger',
    textColumn: 'Zweck',
    debitColumn: 'Soll',
    amountColumn: 'Haben',
  });

  expect(
    await app.payments.importStatement(null, {
      file: file(`01.03.2030;Ana;"${referenceOf(1)}; danke";;1.234,50`, rent),
    }),
  ).toMatchObject({ booked: 1, known: 1 });
  expect(await paid(app, bill)).toEqual([123_450]);
  expect((await app.payments.listTransfers({ state: 'ignored' })).rows).toMatchObject([
    { amount: -30_000, counterparty: 'Müller', bookedOn: '2030-02-27' },
  ]);
});

test('rows of totals and balances around the lines are passed over', async ({ app, given }) => {
  const bill = await givenBill(app, await given.person());
  const rows = [
    'Text;Date;Amount',
    'Opening balance;;100,00',
    `${referenceOf(1)};01.03.2030;50,00`,
    'Total Fuels;27.02.2030;-20,00',
    '',
    'Total:;;30,00',
    ';Saldo 31.03.2030;130,00;EUR',
  ];
  expect(await importFile(app, rows.join('\n'), columns)).toMatchObject({ booked: 1, ignored: 1, waiting: 0 });
  expect(await paid(app, bill)).toEqual([5000]);
});

test('a line is known again in other columns, and with its accents stored apart', async ({ app }) => {
  await importFile(app, 'Date,Amount,Text\n2030-03-01,5.00,Müller', columns);
  const again = 'Amount,Text,Date\n5.00,Müller,2030-03-01\n5.00,,Total'.normalize('NFD');
  expect(await importFile(app, again)).toMatchObject({ known: 1, waiting: 0 });
});

test('half of a bill that is already in the ledger is not booked again as the other half', async ({
  app,
  given,
  clock,
}) => {
  const [typed, imported] = [await givenBill(app, await given.person()), await givenBill(app, await given.person())];
  const csv = (day) => `Date,Amount,Text\n${day},25.00,${referenceOf(2)}`;
  clock.advance({ days: 40 });
  await app.payments.recordPayment(null, typed.id, { amount: euros(2500), method: 'transfer' });
  await importFile(app, csv('2030-03-01'), columns);
  await app.payments.assignTransfer(null, (await app.payments.listTransfers()).rows[0].id, { billId: imported.id });

  const again = camt([1, 2].map((number) => ({ amount: 2500, text: referenceOf(number) })));
  expect(await importFile(app, again)).toMatchObject({ booked: 0, proposed: 2 });
  await importFile(app, csv('2030-04-01'));
  expect(await paid(app, typed, imported)).toEqual([2500, 5000]);
});
