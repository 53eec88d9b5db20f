import {
  createTicketsService,
  ticketsChecks,
  ticketsConditions,
  ticketsMerge,
  ticketsSamples,
  ticketsSheet,
} from '@guildhall/application/tickets';
import { ticketsPorts } from '@guildhall/infrastructure/tickets';
import { ticketsModule } from '../../tickets/index.ts';
import { defineDomain, type Setting } from '../domain.ts';
import { audit } from './audit.ts';
import { budget } from './budget.ts';
import { campaigns } from './campaigns.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';

export const tickets = defineDomain({
  name: 'tickets',
  uses: [audit, budget, campaigns, organisation, people],
  worksWithout: [budget, campaigns],
  feature: 'tickets',
  suits: ['event'],
  roles: ['TicketAdmin'],
  ports: (setting: Setting) => ticketsPorts(setting),
  service: createTicketsService,
  samples: ticketsSamples,
  sheets: [ticketsSheet],
  conditions: ticketsConditions,
  merge: ticketsMerge,
  checks: ticketsChecks,
  web: ticketsModule,
});
