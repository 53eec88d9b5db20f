import type { WebModule } from '../kernel/index.ts';
import { calendarAccess, type Services } from './access.ts';
import { entriesApi, occurrencesApi } from './api.ts';
import { weekdayNames } from './cells.ts';
import { entryForms } from './entry-forms.ts';
import { answerForms, occurrenceForms } from './occurrence-forms.ts';
import { occurrencePages } from './occurrence-page.ts';
import { overviewPages } from './overviews.ts';
import { calendarPanels } from './panels.ts';

export function calendarModule(services: Services): WebModule {
  const access = calendarAccess(services);
  return {
    menu: [{ group: 'event', order: 20, label: 'gathering.plural', icon: 'calendar', href: '/calendar' }],
    pages: [overviewPages, occurrencePages, entryForms, occurrenceForms, answerForms].flatMap((routes) =>
      routes(services, access),
    ),
    panels: calendarPanels(services),
    api: [entriesApi, occurrencesApi].flatMap((routes) => routes(services, access)),
    subjects: {
      gathering: {
        names: async (actor, ids) =>
          (await services.calendar.seenBy(actor).getEntriesByIds(ids)).map(({ id, title }) => ({
            id,
            text: title,
            href: `/calendar/entries/${id}`,
          })),
        formats: { alsoEvery: weekdayNames },
      },
    },
  };
}
