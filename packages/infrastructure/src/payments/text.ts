import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** A file that is plainly Unicode is read as that, whatever is stated. */
export function textOf(content: string, encoding = 'windows-1252'): string {
  const file = Buffer.from(content, 'base64');
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[file.toString('hex', 0, 2)];
  return iconv.decode(file, (wide ?? (isUtf8(file) ? 'utf-8' : encoding)) as iconv.Encoding);
}
