import { expect } from 'vitest';
import { sheetFiles } from '../../../infrastructure/src/spreadsheets/files/sheet-files.ts';
import { invalid, test } from '../support/app.ts';
import { fileOf } from './given.ts';

async function load({ campaigns }, content, choices) {
  const { id } = await campaigns.create(null, { name: 'Tickets' });
  await campaigns.loadCodes(null, id, fileOf(content, choices));
  return (await campaigns.listCodes(id)).rows.map(({ value }) => value);
}

test('a file gives the same codes however it was saved', async ({ app }) => {
  const workbook = await sheetFiles.write([['Note', 'Code'], ['a', '007'], [], ['b', { decimal: '120' }]], 'xlsx', '.');
  const files = {
    'no heading': ['007\n120'],
    'a mark, blanks and old line ends': ['\ufeffCode\r\r 007 \r\u200b120\u00a0\r\r'],
    'UTF-16 with tabs': [Buffer.from('\ufeffSıra\tİndirim Kodu\r\n1\t007\r\n2\t120\r\n', 'utf16le')],
    'a code page with semicolons': [Buffer.from('Importe;Código\n1,50;007\n;\n2,50;120\n', 'latin1')],
    'a title': ['Discount codes\n\nAmount,promo_code\n5,"007"\n5,120\n'],
    'two files joined': ['Code\n007\nCode\n120'],
    'zeros kept by a formula': ['="007"\n="120"'],
    'a heading that is pointed out': ['Serial\n007\n120', { firstRow: 'heading' }],
    'a column by its heading': ['Code,PIN\n1,007\n2,120', { column: 'pin' }],
    'a column by its number': ['a,007\nb,120', { column: '2' }],
    'a workbook': [workbook.content],
  };

  for (const [name, file] of Object.entries(files)) expect(await load(app, ...file), name).toEqual(['007', '120']);
  expect(await load(app, 'WELCOME\nA1\nA2', { firstRow: 'code' })).toEqual(['A1', 'A2', 'WELCOME']);
});

test('a file that is unclear or damaged is refused with the cause, and loads nothing', async ({ app }) => {
  const refusals = [
    ['Code\n\n', { file: 'empty' }],
    ['a,007\nb,120', { column: 'whichColumn' }],
    ['Code,Voucher\n1,2', { column: 'whichColumn' }],
    ['Code\n12,345', { column: 'whichColumn' }],
    ['007', { column: 'noSuchColumn' }, { column: '2' }],
    ['Serial\n007\n120', { firstRow: 'whichFirstRow' }],
    ['Code\n007\n120\nTotal: 2', { file: 'notACode' }],
    ['Code,Amount\n007,5\nTotal,5', { file: 'notACode' }],
    ['Serial\nabc\ndef', { firstRow: 'whichFirstRow' }],
    ['007\n1.23457E+15', { file: 'spoiled' }],
    ['007\n#N/A', { file: 'spoiled' }],
    ['007\n"1\n2"', { file: 'badCode' }],
    [Buffer.from('007\nA\xf7\xb3B1', 'latin1'), { file: 'encoding' }],
  ];

  for (const [content, codes, choices] of refusals) {
    const [[field, code]] = Object.entries(codes);
    await expect(load(app, content, choices), code).rejects.toMatchObject(
      invalid({ [field]: `campaign.file.${code}` }),
    );
  }
  expect((await app.campaigns.list()).rows.map(({ progress }) => progress.total)).toEqual(refusals.map(() => 0));
});

test('a file is read in the encoding that is chosen', async ({ app }) => {
  expect(await load(app, Buffer.from('8e5231', 'hex'), { encoding: 'shift_jis' })).toEqual(['山1']);
});
