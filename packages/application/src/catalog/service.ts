import { type CatalogService, productQuery } from '../contracts/catalog.ts';
import { fold, heedEndings, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { editing } from './editing.ts';
import { catalogEndings } from './endings.ts';
import { labelling } from './labels.ts';
import { picturing } from './pictures.ts';
import { stockKeeping } from './stock.ts';

export function createCatalogService(dependencies: Dependencies): CatalogService {
  const { products } = dependencies;
  heedEndings(dependencies.events, catalogEndings, dependencies);

  return {
    ...editing(dependencies),
    ...labelling(dependencies),
    ...picturing(dependencies),
    ...stockKeeping(dependencies),
    get: (id, scope) => products.get(id, scope),
    getByIds: (ids, scope) => products.getByIds(ids, scope),
    getByCodes: (codes) => products.withCodes([...new Set(codes.map((code) => fold(code.trim())))]),
    list: async (query = {}) => products.list(parse(productQuery, query)),

    async facets() {
      const all = await products.all();
      const inUse = (name: 'brand' | 'type'): string[] => [...new Set(all.flatMap((product) => product[name] ?? []))];
      return { brands: inUse('brand'), types: inUse('type') };
    },
  };
}
