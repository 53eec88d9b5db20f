import { field } from '@guildhall/application/kernel';
import { workspacePolicy } from '@guildhall/application/workspace';
import type { WebModule } from '../kernel/index.ts';
import { type Services, workspaceAccess } from './access.ts';
import { accountForms } from './account-forms.ts';
import { accountPages } from './account-pages.ts';
import { accountsApi } from './accounts-api.ts';
import { connectionApi } from './api.ts';
import { home, settingsText } from './cells.ts';
import { connectionPages } from './connection-pages.ts';
import { linkForms } from './link-forms.ts';
import { linksApi } from './links-api.ts';
import { overviewPage } from './overview.ts';
import { workspacePanels } from './panels.ts';
import { previewPages } from './preview.ts';
import { resourcePages } from './resource-pages.ts';

export function workspaceModule(services: Services): WebModule {
  const [access, { workspace }, { manage }] = [workspaceAccess(services), services, workspacePolicy];
  return {
    menu: [
      {
        group: 'manage',
        order: 80,
        label: 'workspace.title',
        icon: 'brand-google',
        href: home,
        visible: manage,
        count: async () => ((await workspace.isConnected()) ? (await workspace.requests()).length : 0),
      },
    ],
    pages: [
      overviewPage(services, access),
      ...[connectionPages, resourcePages, previewPages, linkForms, accountPages, accountForms].flatMap((pages) =>
        pages(services, access),
      ),
    ],
    api: [connectionApi, linksApi, accountsApi].flatMap((routes) => routes(services, access)),
    panels: workspacePanels(services),
    subjects: {
      workspace: {
        formats: { settings: settingsText },
        async names(actor, all, { t }) {
          const own = all.includes('google') ? [{ id: 'google', text: t('workspace.title') }] : [];
          if (!manage(actor)) return own;
          const ids = all.filter((id) => field.id.safeParse(id).success);
          const [resources, accounts] = await Promise.all([
            workspace.getResourcesByIds(ids),
            workspace.getAccountsByIds(ids),
          ]);
          return [
            ...own,
            ...resources.map(({ id, name }) => ({ id, text: name, href: `${home}/resources/${id}` })),
            ...accounts.map(({ id, address }) => ({ id, text: address, href: `${home}/accounts/${id}` })),
          ];
        },
      },
    },
  };
}
