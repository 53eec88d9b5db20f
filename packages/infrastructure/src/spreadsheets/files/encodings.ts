import { isUtf8 } from 'node:buffer';
import type { Workbook } from '@guildhall/application/spreadsheets';
import iconv from 'iconv-lite';
import { BadFile } from './refusals.ts';

type Decoded = Omit<Workbook, 'sheets'> & { readonly text: string };

/** The letters beyond ASCII of Spanish and Catalan, Portuguese, French, Italian, German, and the Nordic languages. */
const western = ['áéíóúüñàèòïç', 'áàâãçéêíóôõúü', 'àâæçéèêëîïôœùûüÿ', 'àèéìòù', 'äöüßé', 'åäöé', 'æøåé'];

/** The code pages that are taken without asking: those of the site's languages, which differ in six letters. */
const alphabets: Readonly<Record<string, readonly string[]>> = {
  'windows-1252': western,
  'windows-1254': [...western, 'çğıöşüâîû\u0307'],
};

// Node's own decoder loses the € of windows-1252 in some versions, and misreads the syllables that Windows added to EUC-KR.
const decodeAs = (encoding: string, file: Buffer): string => iconv.decode(file, encoding as iconv.Encoding);

/** In the wrong code page, some word mixes letters that no one language has, or has a symbol for a letter. */
function senselessWord(text: string, codePage: string): string | undefined {
  const isSenseless = (word: string): boolean => {
    const core = word.replace(/^[¡¿«“‘„•–—€°]+|[»”“’…–—€®™©°ºª²]+$|[’´·]/g, '');
    const foreign = [...core.toLowerCase().replace(/[a-z]/g, '')];
    const fits = (alphabet: string): boolean => foreign.every((letter) => alphabet.includes(letter));
    return core.includes('\ufffd') || (/\p{L}/u.test(core) && !alphabets[codePage]?.some(fits));
  };
  for (const [word] of text.matchAll(/[A-Za-z\u0080-\u009f\u00a1-\uffff]{1,100}/g)) {
    if (/\P{ASCII}/u.test(word) && isSenseless(word)) return word;
  }
  return undefined;
}

/** By the byte-order mark or, since separators and line ends are ASCII, by where the zero bytes fall. */
function wideEncodingOf(file: Buffer): string | undefined {
  const mark = file.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === 'feff') return mark === 'fffe' ? 'utf-16le' : 'utf-16be';
  const start = file.subarray(0, 2000);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(0) + zeros(1) < start.length / 20) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

function decodeAny(file: Buffer, stated: string | undefined): Decoded {
  const marked = file.toString('hex', 0, 3) === 'efbbbf' ? 'utf-8' : wideEncodingOf(file);
  if (marked) return { text: decodeAs(marked, file) };
  if (stated) return { text: decodeAs(stated, file), codePage: stated };
  if (isUtf8(file)) return { text: file.toString() };
  const readings = Object.keys(alphabets).map((codePage) => {
    const text = decodeAs(codePage, file);
    return { text, codePage, doubtfulWord: senselessWord(text, codePage)?.slice(0, 40) };
  });
  return readings.find(({ doubtfulWord }) => !doubtfulWord) ?? (readings[0] as Decoded);
}

/** A stray control character does not make a file binary. It is refused in its cell, where it can be found. */
function isOtherFormat(text: string): boolean {
  const controls = text.slice(0, 1000).match(/[^\P{Cc}\s]/gu) ?? [];
  return (controls.length > 4 && text.includes('\0')) || /^\s*(%PDF|<[!?a-z])/i.test(text.slice(0, 100));
}

export function decode(file: Buffer, stated: string | undefined): Decoded {
  const decoded = decodeAny(file, stated);
  if (isOtherFormat(decoded.text)) throw new BadFile('file.unreadable');
  return decoded;
}
