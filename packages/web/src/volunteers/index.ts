import type { WebModule } from '../kernel/index.ts';
import { type Services, volunteersAccess } from './access.ts';
import { qualificationsApi, volunteerApi } from './api.ts';
import { volunteerPanels } from './panels.ts';
import { personForms } from './person-forms.ts';
import { qualificationPages } from './qualification-pages.ts';

/** It has no menu entry: its pages are reached from Shifts, and from a person's own page. */
export function volunteersModule(services: Services): WebModule {
  const access = volunteersAccess(services);
  return {
    pages: [...qualificationPages(services, access), ...personForms(services, access)],
    panels: volunteerPanels(services),
    api: [...qualificationsApi(services, access), ...volunteerApi(services, access)],
    subjects: {
      qualification: {
        names: async (_actor, ids) =>
          (await services.volunteers.qualifications()).flatMap(({ id, name }) =>
            ids.includes(id) ? { id, text: name } : [],
          ),
      },
    },
  };
}
