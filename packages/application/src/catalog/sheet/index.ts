import { type Id, type Money, toDecimal } from '@guildhall/domain/kernel';
import { type CatalogService, newProduct, type Product, productChanges } from '../../contracts/catalog.ts';
import { byId, fold, languages } from '../../kernel/index.ts';
import type { Values } from '../../kernel/sheets/index.ts';
import {
  check,
  date,
  defineSheet,
  identifier,
  isUnitOf,
  line,
  lookUp,
  money,
  percentage,
  type Records,
  type Step,
  saving,
  stepOf,
  text,
  textsIn,
  Unreadable,
  wholeNumber,
  withoutRepeats,
} from '../../kernel/sheets/index.ts';
import { withCurrentStock } from './stock.ts';

const translated = languages.flatMap((language) =>
  (['name', 'description'] as const).map((part) => ({ field: `translations.${language}.${part}`, language, part })),
);

const flat = (product: Product): Values & { id: Id } => ({
  ...product,
  currency: product.price.currency,
  exportedStock: product.stock,
  ...Object.fromEntries(translated.map(({ field, language, part }) => [field, product.translations[language]?.[part]])),
});

/** A price in another currency than the organisation's can stay as it is, and cannot be set. */
function priceOf(values: Values, product: Product | undefined): Money | Unreadable | undefined {
  const price = values.price as Money | undefined;
  const stated = String(values.currency ?? price?.currency).toUpperCase();
  if (!price || isUnitOf(price.currency, stated)) return price;
  // The cell was read in the organisation's currency, which may have more decimals or fewer.
  const figureOf = (amount: Money): number => Number(toDecimal(amount));
  if (stated === product?.price.currency && figureOf(price) === figureOf(product.price)) return undefined;
  return new Unreadable('cell.notMoney', { value: stated, currency: price.currency });
}

/** The service replaces a language as a whole, so the part that a row leaves blank is sent as it is stored. */
function inputOf({ changes }: Step, product: Product | undefined): object {
  // A sale that comes between comparing and saving must not be undone.
  const input: Record<string, unknown> =
    product && 'stock' in changes ? { ...changes, version: product.version } : { ...changes };
  const translations: Record<string, object> = {};
  for (const { field, language, part } of translated.filter((each) => each.field in changes)) {
    const before = translations[language] ?? product?.translations[language] ?? { name: null, description: null };
    translations[language] = { ...before, [part]: changes[field] };
    input.translations = translations;
    delete input[field];
  }
  return input;
}

function productRecords({ catalog }: { readonly catalog: CatalogService }): Records<Product> {
  return {
    list: (paging) => catalog.list({ ...paging, sort: 'createdAt' }),
    flatten: async (records) => records.map(flat),

    async plan(rows, { fields, inTurns }) {
      const isUndatedExport = !fields.has('exportedStock') && translated.every(({ field }) => fields.has(field));
      const found = await lookUp(textsIn(rows, 'code'), (codes) => catalog.getByCodes(codes), inTurns);
      const [byCode, stored] = [new Map(found.map((product) => [fold(product.code), product])), byId(found)];
      const steps = await inTurns(rows, (read) => {
        const product = byCode.get(fold(String(read.values.code ?? '')));
        const row = withCurrentStock(read, product, isUndatedExport);
        const { currency: _currency, exportedStock: _exportedStock, ...values } = row.values;
        const wanted = { ...values, code: product?.code ?? values.code, price: priceOf(row.values, product) };
        const step = stepOf(row, values.name ?? product?.name ?? values.code, wanted, product && flat(product));
        return check(step, newProduct, productChanges, inputOf(step, product));
      });
      return saving(catalog, await withoutRepeats(steps, 'code', inTurns), (step) =>
        inputOf(step, stored.get(step.id ?? null)),
      );
    },
  };
}

export const productsSheet = defineSheet({
  kind: 'products',
  managers: ['ShopAdmin'],
  schema: newProduct,
  columns: {
    code: identifier,
    name: line,
    description: text,
    brand: line,
    type: line,
    price: money,
    currency: line,
    stock: wholeNumber,
    translations: false,
    ...Object.fromEntries(translated.map(({ field, part }) => [field, part === 'name' ? line : text])),
    taxRate: percentage,
    exportedStock: wholeNumber,
  },
  alternatives: { deletedAt: date },
  keys: ['code'],
  records: productRecords,
});
