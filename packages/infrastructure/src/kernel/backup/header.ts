import { OperatorError } from '../operator-error.ts';
import { formatVersion, type Header } from './format.ts';

type Check = (value: unknown) => boolean;

const isName: Check = (value) => typeof value === 'string' && /^[^\0]{1,200}$/.test(value);
const isInteger: Check = (value) => typeof value === 'string' && /^-?\d{1,19}$/.test(value);
const listOf =
  (check: Check, least: number): Check =>
  (value) =>
    Array.isArray(value) && value.length >= least && value.every(check);
const recordOf =
  (fields: Readonly<Record<string, Check>>): Check =>
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(fields).every(([name, check]) => check(Reflect.get(value, name)));

const isHeader: Check = recordOf({
  guildhallBackup: (version) => version === formatVersion,
  migrations: listOf(recordOf({ name: isName, checksum: isName }), 1),
  tables: listOf(recordOf({ schema: isName, name: isName, columns: listOf(isName, 1) }), 1),
  sequences: listOf(recordOf({ schema: isName, name: isName, value: isInteger }), 0),
});

/** Reads a backup's first line. */
export function parseHeader(line: string = ''): Header {
  const version = /^\{"guildhallBackup":(\d*)/.exec(line)?.[1];
  if (version === undefined) throw new Error('it is not a Guildhall backup');
  if (Number(version) > formatVersion) {
    throw new OperatorError('The backup is newer than this program. Upgrade Guildhall.');
  }
  try {
    const header: unknown = JSON.parse(line);
    if (isHeader(header)) return header as Header;
  } catch {
    // The parser's own message would quote the file.
  }
  throw new Error('its list of contents is damaged');
}
