import type { Product } from '../../contracts/catalog.ts';
import { type Row, withNote } from '../../kernel/sheets/index.ts';

/**
 * Sales go on while a file is edited. An export therefore gives the stock twice, and the copy tells a figure that
 * someone has changed from one that is only old. `isUndatedExport` is for an export without that copy.
 */
export function withCurrentStock(row: Row, product: Product | undefined, isUndatedExport: boolean): Row {
  const { stock, exportedStock, ...others } = row.values;
  const now = product?.stock ?? null;
  if (typeof stock !== 'number' || !product || stock === now) return row;
  const issue = (code: string) => ({
    field: 'stock',
    code,
    params: { stock, now: now ?? '–', before: String(exportedStock) },
  });
  const refused = (code: string): Row => ({ ...row, issues: [...row.issues, issue(code)] });

  if (stock === exportedStock) return withNote({ ...row, values: others }, issue('note.stockKept'));
  if (now === null || now === exportedStock) return row;
  if (exportedStock !== undefined) return refused('row.stockMoved');
  return isUndatedExport && stock > now ? refused('row.stockMayBeOld') : withNote(row, issue('note.stockReplaced'));
}
