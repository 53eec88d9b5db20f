import { type UnzipFileInfo, unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import { BadFile } from '../refusals.ts';

export const damaged = (): BadFile => new BadFile('file.unreadable');

/** A damaged archive can claim billions of entries. */
const mostEntries = 5000;

function unzip(file: Uint8Array, isWanted: (entry: UnzipFileInfo) => boolean): Uint8Array | undefined {
  let entries = 0;
  try {
    const filter = (entry: UnzipFileInfo): boolean => {
      if (++entries > mostEntries) throw damaged();
      return isWanted(entry);
    };
    return Object.values(unzipSync(file, { filter }))[0];
  } catch {
    throw damaged();
  }
}

/** Each part is inflated into a buffer of the size that it declares, so their sum is what the file can take up. */
export function unzippedSize(file: Uint8Array): number {
  let bytes = 0;
  unzip(file, ({ size, originalSize }) => {
    bytes += Math.max(size, originalSize);
    return false;
  });
  return bytes;
}

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix, which each program chooses for itself. */
export interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string, name: string | undefined, parent: string | undefined): void;
  close?(name: string): void;
}

const chunkBytes = 64 * 1024;
const deepest = 64;

const encodingOf = ([first]: Uint8Array): string =>
  first === 0xff ? 'utf-16le' : first === 0xfe ? 'utf-16be' : 'utf-8';

/** Walks a part's XML and keeps none of it. False if the archive has no such part. */
export function visit(file: Uint8Array, path: string, visitor: Visitor): boolean {
  const part = unzip(file, ({ name }) => name.replaceAll('\\', '/').toLowerCase() === path.toLowerCase());
  if (!part) return false;
  const open: string[] = [];
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = tag.slice(tag.indexOf(':') + 1);
        visitor.open?.(name, attributes, open.at(-1));
        if (open.push(name) > deepest) throw damaged();
      },
      ontext: (text) => visitor.text?.(text, open.at(-1), open.at(-2)),
      onclosetag() {
        const name = open.pop() ?? '';
        visitor.close?.(name);
      },
    },
    { xmlMode: true },
  );
  const decoder = new TextDecoder(encodingOf(part));
  for (let start = 0; start < part.length; start += chunkBytes) {
    parser.write(decoder.decode(part.subarray(start, start + chunkBytes), { stream: true }));
  }
  // A part that is cut short would pass for a shorter list.
  if (open.length > 0) throw damaged();
  return true;
}
