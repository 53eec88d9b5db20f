import type { Product } from '@guildhall/domain/catalog';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { productQuery } from '../contracts/catalog.ts';
import type { Page, Pictures, Repository } from '../kernel/index.ts';

export type ProductQuery = z.output<typeof productQuery>;

export interface ProductRepository
  extends Pick<
      Repository<Product>,
      'get' | 'getByIds' | 'all' | 'insertMany' | 'update' | 'updateMany' | 'softDelete' | 'restore'
    >,
    Partial<Pick<Repository<Product>, 'mask'>> {
  /** The codes are folded. */
  withCodes(codes: readonly string[]): Promise<readonly Product[]>;
  /** Deleted ones too. It locks in the order of the ids, so that two sales cannot deadlock. */
  lockMany(ids: readonly Id[]): Promise<readonly Product[]>;
  list(query: ProductQuery): Promise<Page<Product>>;
}

export type PictureRepository = Pick<
  Repository<{ readonly productId: Id; readonly content: string }>,
  'get' | 'upsert' | 'purge'
>;

export interface CatalogPorts {
  readonly products: ProductRepository;
  readonly productPictures: PictureRepository;
  readonly pictures: Pictures;
}
