import type { Label, Product } from '@guildhall/domain/catalog';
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

export interface LabelRepository extends Pick<Repository<Label>, 'get' | 'all' | 'insert' | 'purge' | 'mask'> {
  /** Adds those whose names are new, and gives them all as stored. They are held until the unit of work ends. */
  keep(labels: readonly Label[]): Promise<readonly Label[]>;
}

export interface CatalogPorts {
  /** Without it, brands and types are free text. */
  readonly labels?: LabelRepository;
  readonly products: ProductRepository;
  readonly productPictures: PictureRepository;
  readonly pictures: Pictures;
}
