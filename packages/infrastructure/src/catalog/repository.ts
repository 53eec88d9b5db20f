import type {
  LabelRepository,
  PictureRepository,
  ProductQuery,
  ProductRepository,
} from '@guildhall/application/catalog';
import { type Language, languages } from '@guildhall/application/kernel';
import type { Label, Product } from '@guildhall/domain/catalog';
import { and, isNotNull, isNull, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical, folded, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { labels, pictures, products } from './tables.ts';

const rules = { products_one_code: { code: 'product.codeTaken', field: 'code' } };

const options = {
  entity: 'product',
  rules,
  freeText: ['name', 'description', 'translations', 'brand', 'type'],
  uniqueText: ['code'],
};

const translatedName = (language: Language): SQL =>
  sql`${products.translations} -> ${language}::text ->> 'name'`.inlineParams();

const searched = [products.code, products.brand, products.type, products.name, ...languages.map(translatedName)];

export function productRepository(database: Database): Stored<Product, ProductRepository> {
  return tableRepository(database, products, options, ({ db, rowsWhere, pager }) => {
    const page = pager<ProductQuery>({
      filters: {
        brand: products.brand,
        type: products.type,
        deleted: { each: (deleted) => (deleted ? isNotNull(products.deletedAt) : undefined) },
      },
      search: (pattern) => sql`${folded(sql`concat_ws(' ', ${sql.join(searched, sql`, `)})`)} like ${pattern}`,
      sorts: {
        name: (language) => alphabetical(sql`coalesce(${translatedName(language)}, ${products.name})`)(language),
        price: sql`(${products.price} ->> 'amount')::bigint`,
        code: alphabetical(products.code),
        createdAt: products.createdAt,
      },
    });
    const locked = db
      .select()
      .from(products)
      .where(sql`${products.id} = any(${sql.placeholder('ids')})`)
      .orderBy(products.id)
      .for('no key update')
      .prepare('lockMany');
    return {
      withCodes: rowsWhere((codes) => and(sql`${folded(products.code)} = any(${codes})`, isNull(products.deletedAt))),
      lockMany: (ids: readonly string[]) => locked.execute({ ids }),
      list: (query: ProductQuery) => page(query, { includeDeleted: query.deleted }),
    };
  });
}

export function pictureRepository(database: Database): PictureRepository {
  return tableRepository(database, pictures, { entity: 'picture' });
}

export function labelRepository(database: Database): LabelRepository {
  const rules = { labels_once: { code: 'productLabel.exists', field: 'name' } };
  return tableRepository(database, labels, { entity: 'label', rules, uniqueText: ['name'] }, ({ db }) => ({
    // One parameter, since an import may bring more names than a statement has room for.
    keep: (wanted: readonly Label[]) =>
      db
        .insert(labels)
        .select(
          sql`select * from json_to_recordset(${JSON.stringify(wanted)}::text::json) as (id uuid, kind text, name text)`,
        )
        .onConflictDoUpdate({ target: [labels.kind, labels.name], set: { name: sql`excluded.name` } })
        .returning()
        .execute(),
  }));
}
