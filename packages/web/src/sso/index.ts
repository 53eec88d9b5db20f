import { ssoPolicy } from '@guildhall/application/sso';
import type { WebModule } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { connectionPanel, journeyPages } from './journey.ts';
import { settingsApi, settingsPages } from './settings.ts';

export function ssoModule(services: Services): WebModule {
  return {
    menu: [
      {
        group: 'manage',
        order: 40,
        label: 'sso.title',
        icon: 'key',
        href: '/single-sign-on',
        visible: ssoPolicy.configure,
      },
    ],
    pages: [...journeyPages(services), ...settingsPages(services)],
    api: settingsApi(services),
    panels: [connectionPanel(services)],
  };
}
