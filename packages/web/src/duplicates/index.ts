import { duplicatesPolicy } from '@guildhall/application/duplicates';
import type { WebModule } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { duplicatesApi } from './api.ts';
import { mergeForm } from './merging.ts';
import { duplicatePages } from './pages.ts';

export function duplicatesModule(services: Services): WebModule {
  return {
    pages: [...duplicatePages(services), mergeForm(services)],
    listLinks: [
      {
        list: 'people',
        label: 'duplicate.plural',
        href: '/duplicates',
        icon: 'arrows-join',
        offeredTo: duplicatesPolicy.merge,
      },
    ],
    api: duplicatesApi(services),
  };
}
