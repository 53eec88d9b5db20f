import type { Emit, Job, Outline } from './job.ts';

/** Each format is loaded on first use, since most processes never need it. */
export async function read({ file, limits, csv }: Job, emit: Emit): Promise<Outline> {
  if (!csv) return (await import('./xlsx/workbook.ts')).readXlsx(file, limits, emit);
  return (await import('./csv.ts')).readCsv(Buffer.from(file.buffer, file.byteOffset, file.length), csv, limits, emit);
}
