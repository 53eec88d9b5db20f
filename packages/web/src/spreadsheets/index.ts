import type { OpenSheet } from '@guildhall/application/kernel/sheets';
import type { Actor } from '@guildhall/domain/kernel';
import type { WebModule } from '../kernel/index.ts';
import { type Services, spreadsheetsAccess } from './access.ts';
import { spreadsheetsApi } from './api.ts';
import { importForms } from './forms.ts';
import { importPages } from './pages.ts';

export { explain, refusalTable } from './wording.ts';

export function spreadsheetsModule(
  services: Services,
  { sheets }: { sheets(): Promise<readonly OpenSheet[]> },
): WebModule {
  const access = spreadsheetsAccess(services, sheets);
  const visible = async (actor: Actor): Promise<boolean> => (await access.managedBy(actor)).length > 0;
  return {
    menu: [{ group: 'people', order: 50, label: 'import.title', icon: 'file-import', href: '/imports', visible }],
    pages: [...importPages(services, access), ...importForms(services, access)],
    api: spreadsheetsApi(services, access),
    subjects: {
      import: {
        async names(actor, ids) {
          const [found, managed] = [await services.spreadsheets.getByIds(ids), await access.managedBy(actor)];
          return found
            .filter(({ kind }) => managed.some((sheet) => sheet.kind === kind))
            .map(({ id, fileName }) => ({ id, text: fileName }));
        },
      },
    },
  };
}
