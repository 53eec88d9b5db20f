import type { WebModule } from '../kernel/index.ts';
import type { Offers, Services } from './access.ts';
import { batchesApi } from './api.ts';
import { batchPages } from './pages.ts';

export { offeredAction } from './access.ts';

export function batchesModule(services: Services, offers: Offers): WebModule {
  return { pages: batchPages(services, offers), api: batchesApi(services, offers) };
}
