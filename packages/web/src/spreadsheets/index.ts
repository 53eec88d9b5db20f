import { spreadsheetsPolicy } from '@guildhall/application/spreadsheets';
import type { WebModule } from '../kernel/index.ts';
import { type Services, spreadsheetsAccess } from './access.ts';
import { spreadsheetsApi } from './api.ts';
import { importForms } from './forms.ts';
import { importPages } from './pages.ts';

export { explain, translate } from './wording.ts';

export function spreadsheetsModule(services: Services): WebModule {
  const access = spreadsheetsAccess(services);
  const visible = spreadsheetsPolicy.manageAny;
  return {
    menu: [{ group: 'manage', order: 60, label: 'import.title', icon: 'file-import', href: '/imports', visible }],
    pages: [...importPages(services, access), ...importForms(services, access)],
    api: spreadsheetsApi(services, access),
    subjects: {
      import: {
        names: async (actor, ids) =>
          (await services.spreadsheets.getByIds(ids))
            .filter(({ kind }) => spreadsheetsPolicy.manage(actor, kind))
            .map(({ id, fileName }) => ({ id, text: fileName })),
      },
    },
  };
}
