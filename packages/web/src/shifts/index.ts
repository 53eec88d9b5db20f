import type { Instant } from '@guildhall/domain/kernel';
import type { Reader, WebModule } from '../kernel/index.ts';
import { type Services, shiftsAccess } from './access.ts';
import { attendanceRoute } from './attendance.ts';
import { eventLink, rotaLink, shiftLink } from './cells.ts';
import { coveragePage } from './coverage-page.ts';
import { eventForms } from './event-forms.ts';
import { eventPages } from './event-pages.ts';
import { eventsApi } from './events-api.ts';
import { feedApi } from './feed-api.ts';
import { hoursApi } from './hours-api.ts';
import { hoursForms } from './hours-forms.ts';
import { hoursPages } from './hours-pages.ts';
import { myShiftsPage, myShiftsPanel } from './my-shifts.ts';
import { offerForms } from './offer-forms.ts';
import { offersApi } from './offers-api.ts';
import { organisingPanel } from './organising.ts';
import { shiftPanels } from './panels.ts';
import { peoplePages } from './people-pages.ts';
import { rosterPages } from './roster-pages.ts';
import { rotaForms } from './rota-forms.ts';
import { rotaPage } from './rota-page.ts';
import { shiftFinder } from './search.ts';
import { shiftForms } from './shift-forms.ts';
import { shiftPage } from './shift-page.ts';
import { shiftsApi } from './shifts-api.ts';
import { signUpForms } from './sign-up-forms.ts';
import { signUpsApi } from './sign-ups-api.ts';
import { staffingApi } from './staffing-api.ts';
import { timelinePage } from './timeline-page.ts';

/** A history is written in the organisation's zone, which need not be the event's, so it says which it is. */
const withZone = ({ dateTime, timeZone }: Reader, instant: Instant): string => `${dateTime(instant)} (${timeZone})`;

const howMany = ({ number }: Reader, ids: readonly string[]): string => number(ids.length);

export function shiftsModule(services: Services): WebModule {
  const { shifts } = services;
  const access = shiftsAccess(services);
  const entry = { group: 'event', order: 10, icon: 'calendar-time' } as const;
  return {
    menu: [
      { ...entry, label: 'shift.plural', href: '/shifts' },
      { ...entry, label: 'shift.mine', href: '/shifts/mine', ownThings: true, visible: ({ admitted }) => !admitted },
    ],
    pages: [
      eventPages,
      coveragePage,
      rosterPages,
      rotaPage,
      shiftPage,
      myShiftsPage,
      eventForms,
      rotaForms,
      shiftForms,
      signUpForms,
      timelinePage,
      peoplePages,
      attendanceRoute,
      offerForms,
      hoursPages,
      hoursForms,
    ].flatMap((routes) => routes(services, access)),
    listLinks: [
      {
        list: 'home',
        label: 'shift.find',
        href: '/shifts',
        icon: 'calendar-time',
        offeredTo: ({ admitted }) => admitted,
      },
    ],
    finders: [shiftFinder(services)],
    firstSteps: [
      {
        order: 60,
        label: 'event.step',
        href: '/shifts/events/new',
        isDone: async () => (await shifts.listEvents({ limit: 1 })).total > 0,
      },
    ],
    panels: [myShiftsPanel(services), organisingPanel(services), ...shiftPanels(services)],
    api: [eventsApi, shiftsApi, signUpsApi, staffingApi, offersApi, hoursApi, feedApi].flatMap((routes) =>
      routes(services, access),
    ),
    subjects: {
      event: {
        names: async (_actor, ids) =>
          (await shifts.getEventsByIds(ids)).map((event) => ({ id: event.id, ...eventLink(event) })),
        formats: { opensAt: withZone },
      },
      rota: {
        names: async (actor, ids) =>
          (await shifts.seenBy(actor).getRotasByIds(ids)).map((rota) => ({ id: rota.id, ...rotaLink(rota) })),
        formats: { qualificationIds: howMany, tags: (_reader, tags: readonly string[]) => tags.join(', ') },
      },
      shift: {
        names: async (actor, ids) =>
          (await shifts.seenBy(actor).getByIds(ids)).map((shift) => ({ id: shift.id, ...shiftLink(shift) })),
        formats: { startsAt: withZone, endsAt: withZone, qualificationIds: howMany },
      },
    },
  };
}
