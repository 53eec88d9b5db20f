import { createRequire } from 'node:module';
import { join } from 'node:path';
import { repository } from './paths.ts';

function peopleRows(count: number): string[][] {
  const row = (n: number): string[] => [
    ...['Sample', `Müller ${n}`, `imported${n}@example.org`],
    ...[`+34 600 ${n}`, 'Málaga', `${1 + (n % 28)}/03/1990`],
  ];
  const headings = ['First name', 'Last name', 'E-mail', 'Phone', 'City', 'Date of birth'];
  return [headings, ...Array.from({ length: count }, (_, n) => row(n))];
}

export function peopleFile(count: number): string {
  return peopleRows(count)
    .map((cells) => cells.join(';'))
    .join('\r\n');
}

export function peopleWorkbook(count: number): Promise<Buffer> {
  const write = createRequire(join(repository, 'packages/infrastructure/package.json'))('write-excel-file/node');
  return write(peopleRows(count)).toBuffer();
}
