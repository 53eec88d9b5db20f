import type { StatementFiles } from '@guildhall/application/payments';
import { refuseFile } from '@guildhall/domain/payments';
import { CsvError, parse } from 'csv-parse/sync';
import { textOf } from './text.ts';

export const readCsv: StatementFiles['readCsv'] = (content, encoding) => {
  const text = textOf(content, encoding).replace(/\p{Cc}*$/u, '');
  if (text.includes('\0') || text.startsWith('%PDF')) throw refuseFile('statement.otherFormat');
  const readings = [',', ';', '\t', '|']
    .filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => {
      try {
        return parse(text, {
          delimiter,
          record_delimiter: ['\r\n', '\n', '\r'],
          relax_column_count: true,
          relax_quotes: true,
        });
      } catch (error) {
        if (error instanceof CsvError) return error;
        throw error;
      }
    });
  const tables = readings.filter((each) => Array.isArray(each));
  const isTable = tables.some((rows) => rows.slice(0, 50).some((cells) => cells.length >= 3));
  if (isTable) return tables;
  const fault = readings.find((each) => each instanceof CsvError);
  throw fault ? refuseFile('statement.damaged', { line: Number(fault.lines) }) : refuseFile('statement.otherFormat');
};
