import { entryQuery, hoursEntry, hoursQuery, newHours, ownHours } from '@guildhall/application/contracts/shifts';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, allowTeam, api, members } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { listEntries, listHours, namedEntry, namedHours } from './named-hours.ts';

export function hoursApi(services: Services, access: ShiftsAccess): ApiRoute[] {
  const { shifts } = services;
  const deciding = (verb: string, summary: string, outcome: 'approved' | 'rejected'): ApiRoute =>
    api(`POST /hours-entries/:id/${verb}`, {
      name: `${verb}Hours`,
      summary,
      access: access.hours.decide,
      response: hoursEntry,
      handle: ({ actor, subject }) => shifts.decideHours(actor.id, subject.id, outcome),
    });

  return [
    api('GET /hours', {
      name: 'listHours',
      summary: 'Total the hours of the teams that you manage, or with your own personId yours',
      access: members,
      query: hoursQuery,
      response: pageSchema(namedHours),
      handle: ({ actor, query }) => listHours(services, actor, query),
    }),
    api('GET /hours-entries', {
      name: 'listHoursEntries',
      summary: 'List the manual entries of the teams that you manage, or with your own personId yours',
      access: members,
      query: entryQuery,
      response: pageSchema(namedEntry),
      handle: ({ actor, query }) => listEntries(services, actor, query),
    }),
    api('POST /hours-entries', {
      name: 'addHours',
      summary: 'Enter hours for someone, approved',
      access: access.organisers,
      body: newHours,
      response: hoursEntry,
      status: 201,
      handle({ actor, body }) {
        access.allowHours(actor, body);
        return shifts.addHours(actor.id, body);
      },
    }),
    api('POST /hours-reports', {
      name: 'reportHours',
      summary: 'Report hours of your own, for a coordinator to approve',
      access: members,
      body: ownHours,
      response: hoursEntry,
      status: 201,
      handle({ actor, body }) {
        allowTeam(actor, body.teamId);
        return shifts.reportHours(actor.id, body);
      },
    }),
    deciding('approve', 'Approve reported hours', 'approved'),
    deciding('reject', 'Reject reported hours', 'rejected'),
    api('DELETE /hours-entries/:id', {
      name: 'deleteHours',
      summary: 'Delete a manual entry',
      access: access.hours.remove,
      handle: ({ actor, subject }) => shifts.deleteHours(actor.id, subject.id),
    }),
  ];
}
