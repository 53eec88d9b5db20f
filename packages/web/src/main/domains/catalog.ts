import { catalogSamples, createCatalogService, productsSheet } from '@guildhall/application/catalog';
import { catalogPorts } from '@guildhall/infrastructure/catalog';
import { catalogModule } from '../../catalog/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { organisation } from './organisation.ts';

export const catalog = defineDomain({
  name: 'catalog',
  uses: [audit, organisation],
  feature: 'shop',
  suits: [],
  roles: ['ShopAdmin'],
  announces: ['product'],
  ports: catalogPorts,
  service: createCatalogService,
  samples: catalogSamples,
  sheets: [productsSheet],
  web: catalogModule,
});
