import { loadModule, type Node } from 'libpg-query';

// PostgreSQL's own grammar, compiled to WebAssembly. Once it is loaded, parsing is synchronous.
await loadModule();

export { parsePlPgSQLSync as parseProcedural, parseSync as parseSql, scanSync as scanSql } from 'libpg-query';

/** The parser counts in bytes. */
export function lineAtByte(sql: string, offset: number): number {
  return Buffer.from(sql).subarray(0, offset).toString().split('\n').length;
}

/** The parts of a dotted name. */
export function partsOf(name: readonly Node[] = []): string[] {
  return name.flatMap((part) => ('String' in part ? (part.String.sval ?? []) : []));
}

export function stringIn(node: Node | undefined): string | undefined {
  if (node && 'TypeCast' in node) return stringIn(node.TypeCast.arg);
  return node && 'A_Const' in node ? node.A_Const.sval?.sval : undefined;
}

/** The parts of a name that is given as text, as in `'people.people'::regclass`. */
export function splitName(text: string): string[] {
  return text.split('.').map((part) => (part.startsWith('"') ? part.slice(1, -1) : part.trim().toLowerCase()));
}
