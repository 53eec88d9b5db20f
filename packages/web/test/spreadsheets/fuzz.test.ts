import { InvalidInput } from '@guildhall/domain/kernel';
import * as fc from 'fast-check';
import { expect } from 'vitest';
import { readerFor } from '../../src/kernel/index.ts';
import { explain } from '../../src/spreadsheets/index.ts';
import { test } from '../support/app.ts';
import { bytes, xlsx } from './files.ts';

const runs = { seed: 2030, numRuns: 150 };

const headings = {
  people: [
    'Email',
    'Name',
    'First name',
    'Surname',
    'Phone',
    'Phone 1 - Value',
    'Phone 1 - Label',
    'Birth Day',
    'Birth Month',
    'Languages',
    'Language',
    'Deleted at',
  ],
  tasks: ['Title', 'ID', 'Due (mm/dd)', 'Assignee', 'Team', 'Status', 'Notes', 'Details'],
  clients: ['Code', 'Name', 'Parent', 'Country', 'Region', 'District', 'Responsible', 'Mobile', 'Type'],
  products: ['Code', 'Name', 'Price', 'Price (cents)', 'Currency', 'Stock', 'Stock when exported', 'Name es'],
};

const pieces = [
  ...[
    '0',
    '1',
    '12',
    '31',
    '2030',
    '9'.repeat(25),
    '1e99',
    'E+',
    '-',
    '/',
    '.',
    ',',
    ' ',
    '(',
    '"',
    "'",
    '=',
    '@',
    '\n',
  ],
  ...['€', '$', '%', 'Total', 'mar', 'ES', 'a@example.org', 'ü', ' ::: ', '#N/A', '\0', '\u200b', '😀', '__proto__'],
];
const cell = fc.oneof(
  { weight: 5, arbitrary: fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((some) => some.join('')) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);

/** The only ways to end: with a preview whose every issue can be put into words, or with a refusal of the input. */
async function expectAnswer(app, kind, input) {
  const { problems, rows, notes } = await app.spreadsheets.preview(kind, input).catch((error) => {
    if (!(error instanceof InvalidInput)) throw error;
    return { problems: error.issues, rows: [] };
  });
  const reader = readerFor('en', 'UTC');
  for (const issue of [...problems, ...rows.flatMap(({ issues }) => issues), ...(notes?.first ?? [])]) {
    expect([reader.has(issue.code), explain(reader, kind, issue)], issue.code).toEqual([true, expect.any(String)]);
  }
}

test('any cells get an answer', async ({ app }) => {
  await app.places.install();
  for (const [kind, known] of Object.entries(headings)) {
    const row = fc.array(cell, { minLength: known.length, maxLength: known.length });
    const answered = fc.asyncProperty(fc.array(row, { minLength: 5 }), (rows) => {
      const quoted = rows.map((cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`));
      return expectAnswer(app, kind, bytes([`\ufeff${known}`, ...quoted].join('\n')));
    });
    await fc.assert(answered, { ...runs, numRuns: runs.numRuns / 3 });
  }
});

test('any layout gets an answer', async ({ app }) => {
  const part = fc.oneof(
    cell,
    fc.constantFrom(...Object.values(headings).flat()),
    fc.constantFrom(...',,;\t\n\n\r"', 'sep='),
  );
  const options = fc.record(
    {
      headerRow: fc.integer({ min: 1, max: 5 }),
      encoding: fc.constantFrom('utf-8', 'shift_jis', 'big5'),
      columns: fc.dictionary(
        fc.constantFrom('0', '1', '2', '99', 'Name'),
        fc.constantFrom(null, 'name', 'constructor'),
      ),
    },
    { requiredKeys: [] },
  );
  const [kinds, encodings] = [fc.constantFrom(...Object.keys(headings)), fc.constantFrom('utf8', 'latin1', 'utf16le')];
  await fc.assert(
    fc.asyncProperty(kinds, fc.array(part, { size: 'medium' }), encodings, options, (kind, parts, encoding, chosen) =>
      expectAnswer(app, kind, { ...bytes(Buffer.from(parts.join(''), encoding)), ...chosen }),
    ),
    runs,
  );
});

test('any damage to a workbook gets an answer', async ({ app }) => {
  const number = (format) => ({ value: 46084.5, type: Number, format });
  const sheets = [
    { sheet: 'A', data: [headings.products, ['A', number('yyyy-mm-dd'), number('"€"0.00'), number('000'), true]] },
  ];
  const parts = ['workbook.xml', '_rels/workbook.xml.rels', 'styles.xml', 'sharedStrings.xml', 'worksheets/sheet1.xml'];
  const junk = fc.oneof(
    cell,
    fc.constantFrom('-1', '1e308', 'XFD1048576', 'ZZZZ9', '<', '</row>', '<c>', '&#xD800;', '_xD800_', '../..'),
  );
  const rewritten = fc.asyncProperty(fc.constantFrom(...parts), fc.nat(), junk, async (name, place, text) => {
    const values = /(?<==")[^"]*|(?<=>)[^<]+/g;
    const rewrite = (xml) => {
      let left = place % xml.match(values).length;
      return xml.replace(values, (value) => (left-- === 0 ? text : value));
    };
    await expectAnswer(
      app,
      'products',
      await xlsx(sheets, (all) => ({ ...all, [`xl/${name}`]: rewrite(all[`xl/${name}`]) })),
    );
  });
  await fc.assert(rewritten, runs);

  const whole = Buffer.from((await xlsx(sheets)).file.content, 'base64');
  const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1 });
  const corrupted = fc.asyncProperty(changes, (some) =>
    expectAnswer(
      app,
      'products',
      bytes(some.reduce((file, [at, byte]) => file.with(at, byte), Uint8Array.from(whole))),
    ),
  );
  await fc.assert(corrupted, runs);
});
