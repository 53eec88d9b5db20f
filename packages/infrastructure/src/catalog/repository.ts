import type { PictureRepository, ProductQuery, ProductRepository } from '@guildhall/application/catalog';
import { type Language, languages } from '@guildhall/application/kernel';
import type { Product } from '@guildhall/domain/catalog';
import { and, isNotNull, isNull, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical, folded, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { pictures, products } from './tables.ts';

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
