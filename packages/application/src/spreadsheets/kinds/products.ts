import { type Id, type Money, toDecimal } from '@guildhall/domain/kernel';
import { newProduct, type Product, productChanges } from '../../contracts/catalog.ts';
import { byId, fold, languages } from '../../kernel/index.ts';
import type { Owners } from '../dependencies.ts';
import { date } from '../formats/dates.ts';
import { Unreadable } from '../formats/format.ts';
import { money, wholeNumber } from '../formats/numbers.ts';
import { identifier, line, text } from '../formats/text.ts';
import type { Values } from '../reading/rows.ts';
import type { RecordKind } from './kind.ts';
import { saving } from './saving.ts';
import { check, type Step, stepOf, textsIn, withoutRepeats } from './steps.ts';

const translated = languages.flatMap((language) =>
  (['name', 'description'] as const).map((part) => ({ field: `translations.${language}.${part}`, language, part })),
);

const flat = (product: Product): Values & { id: Id } => ({
  ...product,
  currency: product.price.currency,
  ...Object.fromEntries(translated.map(({ field, language, part }) => [field, product.translations[language]?.[part]])),
});

/** A price in another currency than the organisation's can stay as it is, and cannot be set. */
function priceOf(values: Values, product: Product | undefined): Money | Unreadable | undefined {
  const price = values.price as Money | undefined;
  const stated = String(values.currency ?? price?.currency).toUpperCase();
  if (!price || stated === price.currency) return price;
  // The cell was read in the organisation's currency, which may have more decimals or fewer.
  const figureOf = (amount: Money): number => Number(toDecimal(amount));
  if (stated === product?.price.currency && figureOf(price) === figureOf(product.price)) return undefined;
  return new Unreadable('cell.notMoney', { value: stated, currency: price.currency });
}

/** The service replaces a language as a whole, so the part that a row leaves blank is sent as it is stored. */
function inputOf({ changes }: Step, product: Product | undefined): object {
  const input: Record<string, unknown> = { ...changes };
  const translations: Record<string, object> = {};
  for (const { field, language, part } of translated.filter((each) => each.field in changes)) {
    const before = translations[language] ?? product?.translations[language] ?? { name: null, description: null };
    translations[language] = { ...before, [part]: changes[field] };
    input.translations = translations;
    delete input[field];
  }
  return input;
}

export function productsKind({ catalog }: Owners): RecordKind<Product> {
  return {
    columns: {
      code: identifier,
      name: line,
      description: text,
      brand: line,
      type: line,
      price: money,
      currency: line,
      stock: wholeNumber,
      ...Object.fromEntries(translated.map(({ field, part }) => [field, part === 'name' ? line : text])),
    },
    alternatives: { deletedAt: date },
    keys: ['code'],
    list: (paging) => catalog.list({ ...paging, sort: 'createdAt' }),
    flatten: async (records) => records.map(flat),

    async plan(rows) {
      const found = await catalog.getByCodes(textsIn(rows, 'code'));
      const [byCode, stored] = [new Map(found.map((product) => [fold(product.code), product])), byId(found)];
      const steps = rows.map((row) => {
        const { currency: _, ...values } = row.values;
        const product = byCode.get(fold(String(values.code ?? '')));
        const wanted = { ...values, code: product?.code ?? values.code, price: priceOf(row.values, product) };
        const step = stepOf(row, values.name ?? product?.name ?? values.code, wanted, product && flat(product));
        return check(step, newProduct, productChanges, inputOf(step, product));
      });
      return saving(catalog, withoutRepeats(steps, 'code'), (step) => inputOf(step, stored.get(step.id ?? null)));
    },
  };
}
