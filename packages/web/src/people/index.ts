import { peoplePolicy } from '@guildhall/application/people';
import type { WebModule } from '../kernel/index.ts';
import { peopleAccess, type Services } from './access.ts';
import { peopleApi } from './api.ts';
import { peopleBulkActions } from './bulk.ts';
import { peopleForms } from './forms.ts';
import { listPage } from './list.ts';
import { personFinder, personPicker, personSubject } from './lookups.ts';
import { ownDetailsApi } from './own-api.ts';
import { ownDetailPages, ownDetailPanels } from './own-details.ts';
import { peoplePages } from './pages.ts';

const importPath = '/spreadsheets/people/import';

export function peopleModule(services: Services): WebModule {
  const access = peopleAccess(services);
  return {
    menu: [
      { group: 'people', order: 10, label: 'person.plural', icon: 'users', href: '/people' },
      { group: 'account', order: 10, label: 'person.mine', icon: 'user-circle', href: '/me', ownThings: true },
    ],
    finders: [personFinder(services)],
    listLinks: [
      { list: 'home', label: 'import.of.people', href: importPath, icon: 'upload', offeredTo: peoplePolicy.manage },
    ],
    firstSteps: [
      {
        order: 10,
        label: 'person.step',
        href: importPath,
        isDone: async () => (await services.people.list({ limit: 1 })).total > 1,
      },
    ],
    bulkActions: peopleBulkActions(services, access),
    pages: [
      listPage(services, access),
      ...peoplePages(services, access),
      ...peopleForms(services, access),
      ...ownDetailPages(services, access),
    ],
    panels: ownDetailPanels(services),
    pickers: { person: personPicker(services) },
    subjects: { person: personSubject(services) },
    api: [...peopleApi(services, access), ...ownDetailsApi(services, access)],
  };
}
