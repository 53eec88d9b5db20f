import type { WebModule } from '../kernel/index.ts';
import { plotsAccess, type Services } from './access.ts';
import { mapAssets } from './assets.ts';
import { mapPath, mapTitle } from './cells.ts';
import { historyPages } from './history-pages.ts';
import { mapPages } from './map-pages.ts';
import { mapsApi } from './maps-api.ts';
import { plotsPanels } from './panels.ts';
import { planningForms } from './planning-forms.ts';
import { settingsPage } from './settings-page.ts';
import { setupForms } from './setup-forms.ts';
import { shapePages } from './shape-pages.ts';
import { shapesApi } from './shapes-api.ts';

export function plotsModule(services: Services): WebModule {
  const access = plotsAccess(services);
  return {
    pages: [mapPages, shapePages, historyPages, settingsPage, setupForms, planningForms].flatMap((routes) =>
      routes(services, access),
    ),
    api: [mapsApi, shapesApi].flatMap((routes) => routes(services, access)),
    panels: plotsPanels(services),
    assets: mapAssets,
    subjects: {
      siteMap: {
        names: async (actor, ids, reader) =>
          (await services.plots.seenBy(actor).maps())
            .filter(({ id }) => ids.includes(id))
            .map((map) => ({ id: map.id, text: mapTitle(reader, map), href: mapPath(map.id) })),
      },
    },
  };
}
