import { limits } from '@guildhall/application/contracts/spreadsheets';
import type { ReadingHints, SheetFiles, SheetRow, Workbook } from '@guildhall/application/spreadsheets';
import { InvalidInput } from '@guildhall/domain/kernel';
import type { Job } from './job.ts';
import { read } from './read.ts';
import { BadFile } from './refusals.ts';
import { readInThread } from './thread.ts';

/** Reading this much takes less time than starting a thread. */
const smallBytes = 128 * 1024;

/** A file's content decides its format, not its name. */
async function jobFor(file: Buffer, hints: ReadingHints): Promise<{ job: Job; bytes: number }> {
  const start = file.toString('latin1', 0, 4);
  // The container of .xls, and of an .xlsx that has a password.
  if (start === '\xd0\xcf\x11\xe0') throw new BadFile('file.oldOrLocked');
  if (start === 'PK\x03\x04') {
    const bytes = file.length > smallBytes ? file.length : (await import('./xlsx/archive.ts')).unzippedSize(file);
    return { job: { file, limits }, bytes };
  }
  const delimiter = (await import('./csv.ts')).delimiterOf(file, hints);
  return { job: { file, limits, csv: { delimiter, encoding: hints.encoding } }, bytes: file.length };
}

async function workbookIn(file: Buffer, hints: ReadingHints): Promise<Workbook> {
  const { job, bytes } = await jobFor(file, hints);
  const rows: SheetRow[][] = [];
  const outline = await (bytes > smallBytes ? readInThread : read)(job, (sheet, row) => {
    rows[sheet] ??= [];
    rows[sheet].push(row);
  });
  return { ...outline, sheets: outline.sheets.map((sheet, index) => ({ ...sheet, rows: rows[index] ?? [] })) };
}

export const sheetFiles: SheetFiles = {
  read: (content, hints) =>
    workbookIn(Buffer.from(content, 'base64'), hints).catch((error: unknown) => {
      throw error instanceof BadFile
        ? new InvalidInput([{ field: 'file', code: error.code, params: error.params }])
        : error;
    }),

  async write(rows, format, decimalMark) {
    if (format === 'csv') {
      return { type: 'text/csv; charset=utf-8', content: (await import('./csv.ts')).writeCsv(rows, decimalMark) };
    }
    const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
    return { type, content: await (await import('./write-xlsx.ts')).writeXlsx(rows) };
  },
};
