import { catalogPolicy } from '@guildhall/application/catalog';
import { type BulkAction, deletingAndRestoring } from '../kernel/index.ts';
import type { CatalogAccess, Services } from './access.ts';

export const catalogBulkActions = ({ catalog }: Services, access: CatalogAccess): BulkAction[] =>
  deletingAndRestoring('products', {
    offeredTo: catalogPolicy.manage,
    access: access.manage,
    remove: catalog.delete,
    restore: catalog.restore,
  });
