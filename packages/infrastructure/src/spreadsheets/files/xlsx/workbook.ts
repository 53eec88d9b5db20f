import type { Emit, Outline } from '../job.ts';
import { type Limits, tooLargeUnzipped } from '../refusals.ts';
import { damaged, unzippedSize, visit } from './archive.ts';
import { contentsOf, relationsOf, stringsIn, stylesIn } from './parts.ts';
import { sheetVisitor } from './sheet.ts';

/** What a cell takes up besides its text. */
const bytesOfCell = 8;

/** Reads the XML itself, since the libraries that give a workbook's values drop its number formats and hidden sheets. */
export function readXlsx(file: Uint8Array, limits: Limits, emit: Emit): Outline {
  if (unzippedSize(file) > limits.unzippedBytes) throw tooLargeUnzipped(limits);
  const main = relationsOf(file, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const [{ sheets, is1904 }, relations] = [contentsOf(file, main), relationsOf(file, main)];
  const pathOf = (type: string): string => relations.find((each) => each.type === type)?.path ?? `xl/${type}.xml`;
  const shared = {
    is1904,
    strings: stringsIn(file, pathOf('sharedStrings')),
    styles: stylesIn(file, pathOf('styles')),
  };

  const paths = new Map(relations.map(({ id, path }) => [id, path.toLowerCase()]));
  const seen = new Set<string>();
  // One long text can stand in any number of cells, so the size of the parts does not bound that of the rows.
  let bytes = 0;
  return {
    sheets: sheets.map(({ name, hidden, relationId }, index) => {
      let width = 0;
      const visitor = sheetVisitor(shared, limits, (row) => {
        for (const cell of row.cells) bytes += bytesOfCell + (typeof cell === 'string' ? cell.length : 0);
        if (bytes > limits.unzippedBytes) throw tooLargeUnzipped(limits);
        width = Math.max(width, row.cells.length);
        emit(index, row);
      });
      const path = paths.get(relationId);
      if (path === undefined || seen.has(path) || !visit(file, path, visitor)) throw damaged();
      seen.add(path);
      return { name, hidden, width };
    }),
  };
}
