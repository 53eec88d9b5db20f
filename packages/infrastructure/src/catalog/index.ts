import type { CatalogPorts } from '@guildhall/application/catalog';
import { type Adapters, pictures } from '../kernel/index.ts';
import { cachedProducts } from './cache.ts';
import { labelRepository, pictureRepository, productRepository } from './repository.ts';

export function catalogPorts({ database, stores }: Adapters): CatalogPorts {
  return {
    products: cachedProducts(stores, productRepository(database)),
    labels: labelRepository(database),
    productPictures: pictureRepository(database),
    pictures,
  };
}
