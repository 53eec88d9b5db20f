import { limits } from '@guildhall/application/contracts/spreadsheets';
import { expect } from 'vitest';
import { invalid, test } from '../support/app.ts';
import { bytes, counts, csv, inCodePage, notes, previewing, reading, xlsx } from './files.ts';

const clean =
  'Name,Email,Phone,City\nAna López,ana@example.org,+34 600 100 200,Málaga\nIşık Çağlar,isik@example.org,0532100,İzmir\n';
const people = [
  { name: 'Ana López', email: 'ana@example.org', phone: '+34 600 100 200', city: 'Málaga' },
  { name: 'Işık Çağlar', email: 'isik@example.org', phone: '0532100', city: 'İzmir' },
];
const headed = (header) => bytes(clean.replace(/.*/, header));

const variants = {
  clean: bytes(clean),
  'a byte-order mark': bytes(`\ufeff${clean}`),
  'UTF-16': bytes(Buffer.from(`\ufeff${clean.replaceAll(',', '\t')}`, 'utf16le')),
  'UTF-16, big-endian and unmarked': bytes(Buffer.from(clean, 'utf16le').swap16()),
  'the Turkish code page': inCodePage(clean, 'windows-1254'),
  'decomposed accents': bytes(clean.normalize('NFD')),
  semicolons: bytes(clean.replaceAll(',', ';')),
  'mixed line ends': bytes(clean.replace('\n', '\r').replace('\n', '\r\n')),
  'a sep= line': bytes(`sep=;\n${clean.replaceAll(',', ';')}`),
  'a title with commas above semicolons': bytes(`Members, all, 2030\n\n${clean.replaceAll(',', ';')}`),
  'a fence around it': bytes(`\`\`\`csv\n${clean}\`\`\`\n`),
  'blank rows': bytes(clean.replaceAll('\n', '\n\n,,,\n')),
  'a repeated header': bytes(`${clean}Name,Email,Phone,City`),
  'stray spaces': bytes(clean.replaceAll(',', ' , ').replace('Ana ', 'Ana \u00a0')),
  'quotes everywhere': bytes(clean.replace(/[^,\n]+/g, '"$&"')),
  'zeros kept by a formula': bytes(clean.replace('0532100', '="0532100"')),
  'other spellings': headed('FULL_NAME,E-Mail Address,Mobile (private),town:'),
  Spanish: headed('Nombre,Correo electrónico,Telefono,Ciudad'),
  Turkish: headed('ADI SOYADI,E-POSTA,TELEFON,ŞEHİR'),
  'names in two columns': csv(
    'Soyad,Ad,City,Email,Phone',
    'López,Ana,Málaga,ana@example.org,+34 600 100 200',
    'Çağlar,Işık,İzmir,isik@example.org,0532100',
  ),
};

const column = async (app, kind, heading, cells, options) => {
  const start = { tasks: 'Title', people: 'Name;Email', products: 'Code;Name' }[kind];
  const row = (cell, n) => `${{ tasks: n, people: `A;a${n}@example.org`, products: `${n};A` }[kind]};${cell}`;
  const preview = await app.spreadsheets.preview(kind, {
    ...csv(`${start};${heading}`, ...cells.map(row)),
    ...options,
  });
  return reading(preview).map((each) => (typeof each === 'string' ? each.split(' ')[1] : each[heading]));
};

test('a file as people save it reads like a clean one', async ({ app }) => {
  for (const [name, file] of Object.entries(variants)) {
    expect(reading(await app.spreadsheets.preview('people', file)), name).toEqual(people);
  }
});

test('a code page is taken only if its words make sense, and is otherwise asked for', async ({ app }) => {
  const preview = (name, encoding, options) =>
    app.spreadsheets.preview('people', { ...inCodePage(`Name,Email\n${name},a@example.org`, encoding), ...options });

  expect(await preview('Zoë O’Muñoz €', 'windows-1252')).toMatchObject({
    codePage: 'windows-1252',
    rows: [{ label: 'Zoë O’Muñoz €' }],
  });
  for (const [name, encoding] of [
    ['Łukasz', 'windows-1250'],
    ['Dvořák', 'windows-1250'],
    ['Иван', 'windows-1251'],
    ['López', 'macintosh'],
  ]) {
    expect((await preview(name, encoding)).problems, name).toMatchObject([
      { field: 'encoding', code: 'file.whichEncoding' },
    ]);
    expect((await preview(name, encoding, { encoding })).rows).toMatchObject([{ label: name }]);
  }
});

test('dates are read in their usual spellings', async ({ app }) => {
  const spellings = [
    '2030-03-04',
    '2030/3/4',
    '20300304',
    '4.3.2030',
    '04.03.30',
    '4 Mar 2030',
    'Monday, March 4th, 2030',
    '04-Mar-30',
    '4 de marzo de 2030',
    '4 Mart 2030 Pazartesi',
    '2030-03-04T00:00:00Z',
    '2030-03-04 9:30 PM',
  ];
  expect(await column(app, 'tasks', 'dueOn', spellings)).toEqual(spellings.map(() => '2030-03-04'));
  const nonsense = ['2030-02-30', '31/31/2030', 'soon', 'March 2030', '30-03-04'];
  expect(await column(app, 'tasks', 'dueOn', nonsense)).toEqual(nonsense.map(() => 'cell.notADate'));
  expect(await column(app, 'tasks', 'dueOn', ['47546'])).toEqual(['cell.dateAsNumber']);
  expect(await column(app, 'people', 'birthday', ['02-29', '29 şubat', '1992-02-29', '--02-29'])).toEqual(
    Array(4).fill('29 February'),
  );
});

test('03/04/2030 is settled by another row or an option, and never guessed', async ({ app }) => {
  const dates = (cells, options) => column(app, 'tasks', 'dueOn', cells, options);
  expect(await dates(['03/04/2030'])).toEqual(['cell.whichDateOrder']);
  expect(await dates(['03/04/2030', '25/04/2030'])).toEqual(['2030-04-03', '2030-04-25']);
  expect(await dates(['03/04/2030', '04/25/2030'])).toEqual(['2030-03-04', '2030-04-25']);
  expect(await dates(['03/04/2030', '04/25/2030', '25/04/2030'])).toEqual([
    'cell.whichDateOrder',
    '2030-04-25',
    '2030-04-25',
  ]);
  expect(await dates(['03/04/2030', '25/04/2030'], { dateOrder: 'monthFirst' })).toEqual([
    '2030-03-04',
    'cell.notADate',
  ]);
});

test('amounts are read with either mark and their own currency, and 1.234 is never guessed', async ({ app }) => {
  await app.organisation.update(null, { currency: 'EUR' });
  const prices = (cells, options) => column(app, 'products', 'price', cells, options);
  const spellings = [
    '1234.5',
    '1.2345E+03',
    '１２３４．５',
    '1234,50',
    '1,234.50',
    '1.234,50 €',
    '€1\u00a0234,50',
    "EUR 1'234.50",
  ];
  expect(await prices(spellings)).toEqual(spellings.map(() => '1234.50'));
  expect(await prices(['1.234'])).toEqual(['cell.whichDecimalMark']);
  expect(await prices(['1.234', '9,90', '100'])).toEqual(['1234.00', '9.90', '100.00']);
  expect(await prices(['1,234'], { decimalMark: 'point' })).toEqual(['1234.00']);
  expect(await prices(['$5', '5k', '0.125', '1,2,3', '(5)'])).toEqual([
    'cell.notMoney',
    'cell.notMoney',
    'cell.notMoney',
    'cell.notANumber',
    'validation.tooSmall',
  ]);
});

test('what a spreadsheet has spoiled is refused', async ({ app }) => {
  expect(await column(app, 'people', 'phone', ['3.46001E+10', '#N/A', '#¡REF!', '1;2'])).toEqual([
    'cell.digitsLost',
    'cell.damaged',
    'cell.damaged',
    'row.tooManyCells',
  ]);
});

test('a workbook gives what its cells show, from the sheet that has the table', async ({ app }) => {
  const number = (value, format) => ({ value, type: Number, format });
  const data = [
    ['Members'],
    [],
    ['Name', 'Email', 'Phone', 'Birthday'],
    ['Ana', 'a@example.org', number(532100, '0000000'), { value: new Date('1990-03-04'), format: 'dd/mm/yyyy' }],
    ['Bo', 'b@example.org', number(34600100, '\\+00\\ 000\\ 000')],
    ['Cem', 'c@example.org', 404],
    ['Di', 'NUL'],
  ];
  const withError = (parts) => ({
    ...parts,
    'xl/sharedStrings.xml': parts['xl/sharedStrings.xml'].replace('NUL', 'a_x0000_b'),
    'xl/worksheets/sheet2.xml': parts['xl/worksheets/sheet2.xml'].replace(
      /<c r="C6".*?<\/c>/,
      '<c r="C6" t="e"><v>#N/A</v></c>',
    ),
  });
  const preview = await app.spreadsheets.preview(
    'people',
    await xlsx(
      [
        { sheet: 'Notes', data: [['Hello']] },
        { sheet: 'List', data },
      ],
      withError,
    ),
  );

  expect(preview).toMatchObject({ sheets: ['Notes', 'List'], sheet: 'List', headerRow: 3 });
  expect(reading(preview)).toMatchObject([
    { phone: '0532100', birthday: '4 March' },
    { phone: '+34 600 100' },
    'phone cell.damaged',
    'email validation.controlCharacters',
  ]);
});

test('columns can be chosen, and two for one field must be', async ({ app }) => {
  const preview = (header, columns) =>
    app.spreadsheets.preview('people', { ...csv(header, 'Ana,a@example.org,b@example.org'), columns });
  expect((await preview('Wer,Post,Andere')).problems).toMatchObject([{ code: 'file.noKey.people' }]);
  expect(reading(await preview('Wer,Post,Andere', { wer: 'name', 3: 'email' }))).toEqual([
    { name: 'Ana', email: 'b@example.org' },
  ]);
  expect((await preview('Name,Email,Email')).problems).toMatchObject([{ code: 'file.sameField' }]);
  expect(reading(await preview('Name,Email,Email', { 3: null }))).toEqual([{ name: 'Ana', email: 'a@example.org' }]);
});

test('a header with one known heading is found, and no row is taken for it', async ({ app }) => {
  const titles = async (...lines) => reading(await app.spreadsheets.preview('tasks', csv(...lines)));
  expect(await titles('Our list', 'Title', 'Sweep', 'Milk, eggs')).toEqual([{ title: 'Sweep' }, ' row.tooManyCells']);
  expect(await titles('Task', 'Title,,Colour', 'Sweep,a,b')).toEqual([{ title: 'Sweep' }]);
});

test('a file that is past a limit, or is no table, is refused with the cause', async ({ app }) => {
  const small = [{ sheet: 'A', data: [['Email']] }];
  const files = [
    ['validation.fileTooLarge', bytes(Buffer.alloc(limits.fileBytes + 1, 'a'))],
    ['file.tooManyRows', bytes(`Email\n${'a\n'.repeat(limits.rows + 1)}`)],
    ['file.tooManyColumns', csv(`Email${',a'.repeat(limits.columns)}`)],
    [
      'file.tooLargeUnzipped',
      await xlsx(small, (parts) => ({ ...parts, 'a.xml': Buffer.alloc(limits.unzippedBytes) })),
    ],
    ['file.openQuote', csv('Name,Email', '"Ana,a@example.org', 'Bo,b@example.org')],
    ['file.oldOrLocked', bytes([0xd0, 0xcf, 0x11, 0xe0, 0, 0])],
    ['file.unreadable', bytes('PK\x03\x04 and no more')],
    ['file.empty', csv(' ', ',,')],
  ];
  for (const [code, file] of files) {
    const field = code.startsWith('file') ? 'file' : 'file.content';
    await expect(app.spreadsheets.upload(null, 'people', file), code).rejects.toMatchObject(invalid({ [field]: code }));
  }
});

test('a stray NUL is refused in its cell, and a file full of them as a whole', async ({ app }) => {
  const file = csv('Name,Email', 'A\0na,a@example.org', 'Bo,b@example.org');
  expect(reading(await app.spreadsheets.preview('people', file))).toEqual([
    'name validation.controlCharacters',
    { name: 'Bo', email: 'b@example.org' },
  ]);
  await expect(app.spreadsheets.preview('people', bytes(Buffer.alloc(100)))).rejects.toMatchObject(
    invalid({ file: 'file.unreadable' }),
  );
});

test('Chinese, Japanese and Korean code pages are asked for, and can be chosen', async ({ app }) => {
  const names = [
    ['山田表', 'shift_jis', '8e529363955c'],
    ['山田', 'euc-jp', 'bbb3c5c4'],
    ['王小明', 'gbk', 'cdf5d0a1c3f7'],
    ['王小明', 'big5', 'a4fda470a9fa'],
    ['김똠', 'euc-kr', 'b1e88c63'],
  ];
  for (const [label, encoding, hex] of names) {
    const file = bytes(Buffer.concat([Buffer.from('Title\n'), Buffer.from(hex, 'hex')]));
    expect((await app.spreadsheets.preview('tasks', file)).problems).toMatchObject([{ code: 'file.whichEncoding' }]);
    expect((await app.spreadsheets.preview('tasks', { ...file, encoding })).rows).toMatchObject([{ label }]);
  }
});

test('a row of totals is named and left out, and a record called Total is not', async ({ app }) => {
  await app.organisation.update(null, { currency: 'EUR' });
  const list = ['Code;Name;Price;Stock', 'A;Mug;2,50;4', 'B;Cap;5;6'];
  for (const foot of ['Total;;7,50 €;10', ';Genel toplam;;10', 'TOTAL: 2 products', ';;7,50;10']) {
    const preview = await previewing(app, 'products')(...list, foot);
    expect([preview.counts, notes(preview)], foot).toEqual([counts({ created: 2 }), ['4 note.totals']]);
  }
  for (const foot of ['C;Total;1;1', 'TOTAL;Oil;1;1', '7;Total;1;1', ';;3;3']) {
    expect(notes(await previewing(app, 'products')(...list, foot)), foot).toEqual([]);
  }
  const people = ['Name,Email', 'A,a@example.org', 'Subtotal,', 'B,b@example.org', 'Total members,2'];
  expect(notes(await previewing(app, 'people')(...people))).toEqual(['3 note.totals', '5 note.totals']);
  expect(notes(await previewing(app, 'tasks')('Title', 'Sweep', 'Count 20 chairs', 'Total'))).toEqual([]);
});
