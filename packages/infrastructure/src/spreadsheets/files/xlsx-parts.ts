import { limits } from '@guildhall/application/contracts/spreadsheets';
import { unzipSync, zipSync } from 'fflate';
import { badFile, expectWithinLimits } from './refusals.ts';

const textOf = (part: Uint8Array = new Uint8Array()): string => new TextDecoder().decode(part);

/** Each part is inflated into a buffer of the size that it declares, so their sum is what the file can take up. */
function unzip(file: Buffer): Record<string, Uint8Array> {
  let bytes = 0;
  return unzipSync(file, {
    filter({ name, originalSize }) {
      bytes += originalSize;
      if (bytes > limits.unzippedBytes)
        throw badFile('file.tooLargeUnzipped', { megabytes: limits.unzippedBytes / 2 ** 20 });
      return /\.xml(\.rels)?$/.test(name);
    },
  });
}

/** By style, the number formats that are only a pattern for digits, such as `00000` or `+00 000 000`. */
function digitPatterns(styles: string): (string | undefined)[] {
  const idOf = (tag: string): string | undefined => /numFmtId="(\d+)"/.exec(tag)?.[1];
  const codeOf = (tag: string): string => /formatCode="([^"]*)"/.exec(tag)?.[1]?.replace(/\\|&quot;/g, '') ?? '';
  const codes = new Map((styles.match(/<(\w+:)?numFmt [^<>]*>/g) ?? []).map((tag) => [idOf(tag), codeOf(tag)]));
  const cellStyles = styles.split(/<\/?(?:\w+:)?cellXfs\b/)[1]?.match(/<(\w+:)?xf\b[^<>]*>/g) ?? [];
  return cellStyles
    .map((tag) => codes.get(idOf(tag)))
    .map((code = '') => (/^[+(0][0#() -]+$/.test(code) ? code : undefined));
}

/** Fills the pattern from the right. Its first place takes all the digits that are left over. */
function shownWith(pattern: string, number: string): string {
  const digits = [...number];
  const first = pattern.search(/[0#]/);
  const take = (index: number): string => (index === first ? digits.splice(0).join('') : (digits.pop() ?? ''));
  return [...pattern].reduceRight(
    (shown, mark, index) => (/[0#]/.test(mark) ? take(index) || mark.replace('#', '') : mark) + shown,
    '',
  );
}

const filledCell = /<((?:\w+:)?c) ([^<>]*[^<>/])>(?!<\/)(?:<((?:\w+:)?v)>(\d+)(?=<))?/g;

function asShown(sheet: string, patterns: readonly (string | undefined)[]): string {
  // The reader would make up every row before one with such a number, which no spreadsheet has.
  if (/<(\w+:)?row [^<>]*\br="\d{8}/.test(sheet)) throw badFile('file.unreadable');
  return sheet.replace(filledCell, (whole, cell: string, attributes: string, value?: string, number: string = '') => {
    const [, letters = '', row = 0] = /\br="([A-Z]+)(\d+)"/.exec(attributes) ?? [];
    expectWithinLimits(
      Number(row),
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
    const pattern = patterns[Number(/\bs="(\d+)"/.exec(attributes)?.[1])];
    if (!pattern || !value || /\bt="[^n]/.test(attributes)) return whole.replace(' t="e"', ' t="str"');
    return `<${cell} ${attributes.replace('t="n"', '')} t="str"><${value}>${shownWith(pattern, number)}`;
  });
}

/**
 * Makes up for what the reader lacks. It has no limits, gives 7 for a cell that shows `007`, and takes `#N/A` for a
 * blank. So it gets a copy of the workbook that has been measured, and in which such cells are text.
 */
export function repack(file: Buffer): Buffer {
  const parts = unzip(file);
  const patterns = digitPatterns(textOf(parts['xl/styles.xml']));
  for (const name of Object.keys(parts).filter((each) => /worksheets\/[^/]+\.xml$/.test(each))) {
    parts[name] = Buffer.from(asShown(textOf(parts[name]), patterns));
  }
  return Buffer.from(zipSync(parts, { level: 0 }).buffer);
}
