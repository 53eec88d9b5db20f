import { posix } from 'node:path';
import { damaged, visit } from './archive.ts';
import { type Style, styleOf } from './numbers.ts';
import { isShownText, unescaped } from './sheet.ts';

export interface Relation {
  readonly id: string | undefined;
  /** The last word of its address: `worksheet`, `styles`. */
  readonly type: string;
  readonly path: string;
}

export function relationsOf(file: Uint8Array, path: string): Relation[] {
  const [folder, relations] = [posix.dirname(path), [] as Relation[]];
  visit(file, posix.join(folder, '_rels', `${posix.basename(path)}.rels`), {
    open(name, { Id: id, Type: type = '', Target: target }) {
      if (name !== 'Relationship' || !target) return;
      relations.push({ id, type: posix.basename(type), path: posix.resolve('/', folder, target).slice(1) });
    },
  });
  return relations;
}

interface Listed {
  readonly name: string;
  readonly hidden: boolean;
  readonly relationId: string | undefined;
}

export function contentsOf(file: Uint8Array, path: string): { sheets: Listed[]; is1904: boolean } {
  const contents = { sheets: [] as Listed[], is1904: false };
  const exists = visit(file, path, {
    open(name, attributes, parent) {
      if (name === 'workbookPr' && parent === 'workbook')
        contents.is1904 = /^\s*(1|true|on)\s*$/i.test(attributes.date1904 ?? '');
      if (name !== 'sheet' || parent !== 'sheets') return;
      const relationId = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      contents.sheets.push({
        name: unescaped(attributes.name ?? ''),
        hidden: /hidden/i.test(attributes.state ?? ''),
        relationId,
      });
    },
  });
  if (!exists) throw damaged();
  return contents;
}

export function stringsIn(file: Uint8Array, path: string): string[] {
  const strings: string[] = [];
  let written = '';
  visit(file, path, {
    text(text, name, parent) {
      if (isShownText(name, parent)) written += text;
    },
    close(name) {
      if (name !== 'si') return;
      strings.push(unescaped(written));
      written = '';
    },
  });
  return strings;
}

/** In the order by which cells refer to them. */
export function stylesIn(file: Uint8Array, path: string): Style[] {
  const [codes, ids] = [new Map<number, string | undefined>(), [] as number[]];
  visit(file, path, {
    open(name, { numFmtId = '0', formatCode }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode);
      if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  const styles = new Map([...new Set(ids)].map((id) => [id, styleOf(id, codes.get(id))]));
  return ids.map((id) => styles.get(id) ?? {});
}
