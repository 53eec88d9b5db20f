import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { bytes, reading, xlsx } from './files.ts';

const editing = (name, from, to) => (parts) => {
  expect(parts[name]).toMatch(from);
  return { ...parts, [name]: parts[name].replace(from, to) };
};

test('a hidden sheet is read only when asked for', async ({ app }) => {
  const old = { sheet: 'Old', data: [['Title', 'Due'], ['Stale']] };
  for (const state of ['hidden', 'veryHidden']) {
    const hide = editing('xl/workbook.xml', 'name="Old"', `name="Old" state="${state}"`);
    const [both, alone] = [
      await xlsx([old, { sheet: 'New', data: [['Title'], ['Fresh']] }], hide),
      await xlsx([old], hide),
    ];
    expect(reading(await app.spreadsheets.preview('tasks', both))).toEqual([{ title: 'Fresh' }]);
    expect(reading(await app.spreadsheets.preview('tasks', { ...both, sheet: 'Old' }))).toEqual([{ title: 'Stale' }]);
    expect((await app.spreadsheets.preview('tasks', alone)).problems).toMatchObject([{ code: 'file.onlyHidden' }]);
  }
});

test('dates count from 1904 however the workbook says so', async ({ app }) => {
  const day = (value) => ({ value, type: Number, format: '[$-409]d\\ mmm\\ yyyy;@' });
  const sheets = [
    {
      sheet: 'A',
      data: [
        ['Title', 'Due'],
        ['A', day(46084)],
        ['B', day(0)],
      ],
    },
  ];
  const spellings = { 'date1904="1"': '2030-03-04', "date1904='true'": '2030-03-04', 'date1904="false"': '2026-03-03' };
  for (const [attribute, dueOn] of Object.entries(spellings)) {
    const file = await xlsx(sheets, editing('xl/workbook.xml', '<sheets>', `<workbookPr ${attribute}/><sheets>`));
    expect(reading(await app.spreadsheets.preview('tasks', file)), attribute).toEqual([
      { title: 'A', dueOn },
      { title: 'B' },
    ]);
  }
});

test("a cell's format says which currency it is in", async ({ app }) => {
  await app.organisation.update(null, { currency: 'EUR' });
  const formats = {
    '#,##0.00\\ [$€-407];[Red]-#,##0.00': '3.50',
    '[$-409]0.00" each"': '3.50',
    '"£"#,##0.00': '3.5 £ (GBP)',
    '_-[$$-409]* #,##0.00_-': '3.5 $',
    '[$USD]\\ 0.00': '3.5 USD',
    '0.00\\ "kr."': '3.5 kr',
    '0.0%': '3.5 %',
  };
  const rows = Object.keys(formats).map((format, code) => [`P${code}`, 'A', { value: 3.5, type: Number, format }]);
  const preview = await app.spreadsheets.preview(
    'products',
    await xlsx([{ sheet: 'A', data: [['Code', 'Name', 'Price'], ...rows] }]),
  );
  const inOrder = preview.rows.toSorted((a, b) => a.number - b.number);
  expect(inOrder.map(({ values, issues }) => issues[0]?.params.value ?? values.price)).toEqual(Object.values(formats));
});

test('a sheet may have prefixes, no addresses, and text in runs with a reading aid', async ({ app }) => {
  const row = (text) => `<x:row><x:c t="inlineStr"><x:is>${text}</x:is></x:c></x:row>`;
  const runs = '<x:r><x:t>山田 &amp;</x:t></x:r><x:r><x:t> Co</x:t></x:r><x:rPh><x:t>ヤマダ</x:t></x:rPh>';
  const sheet = `<x:worksheet><x:sheetData>${row('<x:t>Title</x:t>')}${row(runs)}</x:sheetData></x:worksheet>`;
  const withSheet = (xml) =>
    xlsx([{ sheet: 'A', data: [['A']] }], (parts) => ({ ...parts, 'xl/worksheets/sheet1.xml': xml }));
  expect(reading(await app.spreadsheets.preview('tasks', await withSheet(sheet)))).toEqual([{ title: '山田 & Co' }]);
  await expect(app.spreadsheets.preview('tasks', await withSheet(sheet.slice(0, -40)))).rejects.toMatchObject({
    issues: [{ code: 'file.unreadable' }],
  });
});

test('a file that is large enough for a thread reads like a small one', async ({ app }) => {
  const data = [['Title', 'Notes'], ...Array.from({ length: 3000 }, (_, n) => [`Task ${n}`, 'é'.repeat(30)])];
  for (const file of [await xlsx([{ sheet: 'A', data }]), bytes(data.join('\n'))]) {
    const { counts, rows } = await app.spreadsheets.preview('tasks', file);
    expect([counts.created, rows[199]]).toMatchObject([
      3000,
      { number: 201, values: { title: 'Task 199', description: data[1][1] } },
    ]);
  }
});

test('one long text in many cells counts against the size of a workbook', async ({ app }) => {
  const data = [['Title'], ...Array.from({ length: 120 }, () => ['LONG'])];
  const file = await xlsx([{ sheet: 'A', data }], editing('xl/sharedStrings.xml', 'LONG', 'a'.repeat(2 ** 20)));
  await expect(app.spreadsheets.preview('tasks', file)).rejects.toMatchObject({
    issues: [{ code: 'file.tooLargeUnzipped' }],
  });
});
