import type { Cell, ReadingHints } from '@guildhall/application/spreadsheets';
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { decode } from './encodings.ts';
import type { Emit, Job, Outline } from './job.ts';
import { BadFile, expectWithin, type Limits } from './refusals.ts';

const lenient: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  ltrim: true,
};

/** Text that a spreadsheet would run, or that looks as if it had been escaped already. */
const formula = /^'*\s*[=+\-@＝＋－＠]/;

const escapeFormula = (text: string): string => (formula.test(text) ? `'${text}` : text);

/** Also takes `="007"`, with which other programs keep leading zeros. */
function unescapeFormula(text: string): string {
  return text.startsWith("'") && formula.test(text) ? text.slice(1) : text.replace(/^="([^"]*)"$/, '$1');
}

const sampleBytes = 20_000;

/** The one that brings out the most known headings and, failing that, the most cells. */
export function delimiterOf(file: Buffer, { countHeadings, encoding }: ReadingHints): string {
  // Whole lines, since half of a letter would not be UTF-8.
  const end = file.length > sampleBytes ? file.lastIndexOf('\n', sampleBytes) : -1;
  const start = decode(file.subarray(0, end > 0 ? end : sampleBytes), encoding).text;
  const [, declared] = /^"?sep=(.)/i.exec(start) ?? [];
  const trials = [',', ';', '\t', '|'].map((delimiter) => {
    const rows = parse(start, { ...lenient, delimiter, to: 30, skip_records_with_error: true });
    const headings = rows.map((cells) => countHeadings(cells.slice(0, 200)));
    const most = Math.max(0, ...headings);
    return { delimiter, most, cells: most > 0 ? (rows[headings.indexOf(most)]?.length ?? 0) : rows.flat().length };
  });
  return declared ?? trials.sort((a, b) => b.most - a.most || b.cells - a.cells)[0]?.delimiter ?? ',';
}

/** A `sep=` line, the fence around text that was copied from a chat, and the end-of-file mark of DOS. Rows keep their numbers. */
const withoutWrapping = (text: string): string =>
  text
    .replace(/^("?sep=.*|```\w*)/i, '')
    .trimEnd()
    .replace(/(?<=[\r\n])```$/, '')
    .replaceAll('\x1a', '');

export function readCsv(file: Buffer, options: NonNullable<Job['csv']>, limits: Limits, emit: Emit): Outline {
  const { text, ...encoding } = decode(file, options.encoding);
  let [records, rows, number] = [0, 0, 0];
  try {
    parse(withoutWrapping(text), {
      ...lenient,
      delimiter: options.delimiter,
      on_record(cells: string[], { empty_lines }) {
        number = ++records + empty_lines;
        const filled = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
        if (filled === 0) return null;
        expectWithin(limits, ++rows, filled);
        emit(0, { number, cells: cells.slice(0, limits.columns).map(unescapeFormula) });
        return null;
      },
    });
  } catch (error) {
    throw error instanceof CsvError ? new BadFile('file.openQuote', { row: number + 1 }) : error;
  }
  return { ...encoding, sheets: [{ name: null }] };
}

/** As Excel expects it: with a byte-order mark, and with semicolons where the comma is the decimal mark. */
export function writeCsv(rows: readonly (readonly Cell[])[], decimalMark: string): Buffer {
  // A fourth decimal, since exactly three could be read as thousands.
  const figure = (decimal: string): string => decimal.replace(/\.\d{3}$/, '$&0').replace('.', decimalMark);
  const records = rows.map((cells) =>
    cells.map((cell) => (typeof cell === 'string' ? escapeFormula(cell) : figure(cell.decimal))),
  );
  const delimiter = decimalMark === ',' ? ';' : ',';
  return Buffer.from(
    stringify(records, { bom: true, delimiter, record_delimiter: 'windows', quoted_match: /[,;\t\r\n]/ }),
  );
}
