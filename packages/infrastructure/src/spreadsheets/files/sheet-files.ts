import type { SheetFiles } from '@guildhall/application/spreadsheets';
import { badFile } from './refusals.ts';

// Each format is loaded on first use, since most processes never need it. A file's content decides, not its name.
export const sheetFiles: SheetFiles = {
  async read(content, hints) {
    const file = Buffer.from(content, 'base64');
    const start = file.toString('latin1', 0, 4);
    // The container of .xls, and of an .xlsx that has a password.
    if (start === '\xd0\xcf\x11\xe0') throw badFile('file.oldOrLocked');
    if (start === 'PK\x03\x04') return (await import('./xlsx.ts')).readXlsx(file);
    return (await import('./csv.ts')).readCsv(file, hints);
  },

  async write(rows, format, decimalMark) {
    if (format === 'csv') {
      return { type: 'text/csv; charset=utf-8', content: (await import('./csv.ts')).writeCsv(rows, decimalMark) };
    }
    const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
    return { type, content: await (await import('./xlsx.ts')).writeXlsx(rows) };
  },
};
