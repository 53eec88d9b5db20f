import { calendarMerge, calendarSamples, createCalendarService, guardCalendar } from '@guildhall/application/calendar';
import { calendarPorts } from '@guildhall/infrastructure/calendar';
import { calendarModule } from '../../calendar/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';
import { teams } from './teams.ts';

export const calendar = defineDomain({
  name: 'calendar',
  uses: [audit, notifications, organisation, people, roles, teams],
  feature: 'calendar',
  suits: ['club'],
  announces: ['gathering'],
  ports: calendarPorts,
  service: createCalendarService,
  samples: calendarSamples,
  merge: calendarMerge,
  guard: guardCalendar,
  web: calendarModule,
});
