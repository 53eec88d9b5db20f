import { createRequire } from 'node:module';

/** The libraries belong to infrastructure, and make workbooks here the way that other programs would. */
const library = createRequire(new URL('../../../infrastructure/package.json', import.meta.url));
const { zipSync, unzipSync } = library('fflate');

export const bytes = (content) => ({ file: { name: 'list.csv', content: Buffer.from(content).toString('base64') } });

export const csv = (...lines) => bytes(lines.join('\n'));

/** Text in a single-byte encoding. */
export function inCodePage(text, encoding) {
  const all = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return bytes([...text].map((letter) => all.indexOf(letter)));
}

/** A workbook of `{ sheet, data }`. `edit` may change its parts, which it gets as text by name. */
export async function xlsx(sheets, edit = (parts) => parts) {
  const written = unzipSync(await library('write-excel-file/node')(sheets).toBuffer());
  const parts = edit(
    Object.fromEntries(Object.entries(written).map(([name, part]) => [name, Buffer.from(part).toString()])),
  );
  return bytes(zipSync(Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, Buffer.from(part)]))));
}

export const sheetXmlOf = (workbook) => Buffer.from(unzipSync(workbook)['xl/worksheets/sheet1.xml']).toString();

/** The values of each row, or for a refused one its issues, in the order of the file. */
export const reading = ({ rows }) =>
  rows
    .toSorted((a, b) => a.number - b.number)
    .map(({ values, issues }) =>
      issues.length > 0 ? issues.map(({ field, code }) => `${field} ${code}`).join() : values,
    );

export const counts = (some) => ({ refused: 0, created: 0, updated: 0, unchanged: 0, ...some });

/** The notes of a preview, as `row code`. */
export const notes = (preview) => (preview.notes?.first ?? []).map(({ row, code }) => `${row} ${code}`);

export const previewing =
  (app, kind, options = {}) =>
  (...lines) =>
    app.spreadsheets.preview(kind, { ...csv(...lines), ...options });
