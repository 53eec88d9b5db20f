import type { WebModule } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { connectionPanel, journeyPages } from './journey.ts';
import { settingsApi, settingsPages } from './settings.ts';

export function ssoModule(services: Services): WebModule {
  return {
    pages: [...journeyPages(services), ...settingsPages(services)],
    api: settingsApi(services),
    panels: [connectionPanel(services)],
  };
}
