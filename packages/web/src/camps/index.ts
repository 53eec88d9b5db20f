import { campsPolicy } from '@guildhall/application/camps';
import { defaultSettings } from '@guildhall/domain/camps';
import type { WebModule } from '../kernel/index.ts';
import { campsAccess, type Services } from './access.ts';
import { campsApi } from './api.ts';
import { managePath } from './cells.ts';
import { contactPages } from './contact-pages.ts';
import { directoryPages } from './directory-pages.ts';
import { extrasApi } from './extras-api.ts';
import { campForms } from './forms.ts';
import { listPages } from './list-pages.ts';
import { managePage } from './manage-page.ts';
import { myCampsPanel } from './panels.ts';
import { picturePages } from './pictures.ts';
import { seasonForms } from './season-forms.ts';
import { seasonsApi } from './seasons-api.ts';
import { settingsPages, yearsText } from './settings-pages.ts';

export function campsModule(services: Services): WebModule {
  const access = campsAccess(services);
  return {
    menu: [
      { group: 'event', order: 30, label: 'camp.plural', icon: 'tent', href: '/camps', public: true },
      {
        group: 'requests',
        order: 40,
        label: 'camp.applications',
        icon: 'campfire',
        href: '/camp-seasons',
        visible: campsPolicy.oversee,
        count: async (actor) => (await services.camps.seenBy(actor).listSeasons({ state: 'pending', limit: 1 })).total,
      },
    ],
    pages: [
      directoryPages,
      listPages,
      managePage,
      campForms,
      seasonForms,
      picturePages,
      contactPages,
      settingsPages,
    ].flatMap((routes) => routes(services, access)),
    api: [campsApi, seasonsApi, extrasApi].flatMap((routes) => routes(services, access)),
    panels: [myCampsPanel(services)],
    subjects: {
      campSettings: {
        names: async (_actor, ids, { t }) =>
          ids
            .filter((id) => id === defaultSettings.id)
            .map((id) => ({ id, text: t('campSettings.kind'), href: '/camp-settings' })),
        formats: { openYears: yearsText },
      },
      camp: {
        // Most of the ids are other domains'. Asking for them by id would miss the store and go to the database.
        names: async (actor, ids) =>
          (await services.camps.seenBy(actor).all())
            .filter((camp) => ids.includes(camp.id))
            .map(({ id, name }) => ({ id, text: name, href: managePath(id) })),
        formats: { formerNames: (reader, names: readonly string[]) => reader.list(names) },
      },
    },
  };
}
