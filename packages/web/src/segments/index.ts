import { segmentsPolicy } from '@guildhall/application/segments';
import type { WebModule } from '../kernel/index.ts';
import { type Services, segmentsAccess } from './access.ts';
import { segmentsApi } from './api.ts';
import { segmentPages } from './pages.ts';

export function segmentsModule(services: Services): WebModule {
  const access = segmentsAccess(services);
  return {
    pages: segmentPages(services, access),
    listLinks: [
      { list: 'people', label: 'segment.plural', href: '/segments', icon: 'bookmark', offeredTo: segmentsPolicy.use },
    ],
    api: segmentsApi(services, access),
    subjects: {
      segment: {
        names: async (actor, ids) =>
          (await access.list(actor)).flatMap(({ id, name }) =>
            ids.includes(id) ? { id, text: name, href: '/segments' } : [],
          ),
        formats: { criteria: (reader, criteria: object) => reader.number(Object.keys(criteria).length) },
      },
    },
  };
}
