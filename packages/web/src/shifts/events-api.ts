import {
  coverage,
  eventChanges,
  eventQuery,
  newEvent,
  newRota,
  rota,
  rotaChanges,
  rotaQuery,
  shiftEvent,
} from '@guildhall/application/contracts/shifts';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, historyApi, members } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';

export function eventsApi({ shifts, audit }: Services, access: ShiftsAccess): ApiRoute[] {
  return [
    api('GET /events', {
      name: 'listEvents',
      summary: 'List events, latest first',
      access: members,
      query: eventQuery,
      response: pageSchema(shiftEvent),
      handle: ({ query }) => shifts.listEvents(query),
    }),
    api('POST /events', {
      name: 'createEvent',
      summary: 'Make an event',
      access: access.createEvent,
      body: newEvent,
      response: shiftEvent,
      status: 201,
      handle: ({ actor, body }) => shifts.createEvent(actor.id, body),
    }),
    api('GET /events/:id', {
      name: 'getEvent',
      summary: 'Read an event',
      access: access.seeEvent,
      response: shiftEvent,
      handle: async ({ subject }) => subject,
    }),
    historyApi(audit, '/events/:id', 'an event', access.manageEvent, 'eventHistory'),
    api('PATCH /events/:id', {
      name: 'updateEvent',
      summary: 'Change an event',
      access: access.manageEvent,
      body: eventChanges,
      response: shiftEvent,
      handle: ({ actor, subject, body }) => shifts.updateEvent(actor.id, subject.id, body),
    }),
    api('DELETE /events/:id', {
      name: 'deleteEvent',
      summary: 'Delete an event for good, with its rotas, shifts and sign-ups',
      access: access.manageEvent,
      handle: ({ actor, subject }) => shifts.deleteEvent(actor.id, subject.id),
    }),
    api('GET /events/:id/coverage', {
      name: 'coverage',
      summary: 'Read how well each rota is covered each day, and the gaps, most urgent first',
      access: access.seeEvent,
      response: coverage,
      handle: ({ actor, subject }) => shifts.seenBy(actor).overview(subject.id, undefined),
    }),
    api('GET /events/:id/overview', {
      name: 'overview',
      summary: 'Read the coverage with only the most urgent gaps, and the number of all',
      access: access.seeEvent,
      query: z.object({ gaps: z.int().min(0).max(100).default(25).describe('The most gaps to list.') }),
      response: coverage.extend({ gapCount: z.int() }),
      handle: ({ actor, subject, query }) => shifts.seenBy(actor).overview(subject.id, query.gaps),
    }),
    api('GET /events/:id/rotas', {
      name: 'listRotas',
      summary: "List an event's rotas",
      access: access.seeEvent,
      query: rotaQuery,
      response: pageSchema(rota),
      handle: ({ actor, subject, query }) => shifts.seenBy(actor).listRotas(subject.id, query),
    }),
    api('POST /events/:id/rotas', {
      name: 'createRota',
      summary: 'Make a rota for a team',
      access: access.organise,
      body: newRota,
      response: rota,
      status: 201,
      async handle({ actor, subject, body }) {
        access.allowTeam(actor, body.teamId);
        return shifts.createRota(actor.id, subject.id, body);
      },
    }),
    api('GET /rotas/:id', {
      name: 'getRota',
      summary: 'Read a rota',
      access: access.seeRota,
      response: rota,
      handle: async ({ subject }) => subject,
    }),
    historyApi(audit, '/rotas/:id', 'a rota', access.manageRota, 'rotaHistory'),
    api('PATCH /rotas/:id', {
      name: 'updateRota',
      summary: 'Change a rota',
      access: access.manageRota,
      body: rotaChanges,
      response: rota,
      async handle({ actor, subject, body }) {
        access.allowTeam(actor, body.teamId);
        return shifts.updateRota(actor.id, subject.id, body);
      },
    }),
    api('DELETE /rotas/:id', {
      name: 'deleteRota',
      summary: 'Delete a rota for good, with its shifts and sign-ups',
      access: access.manageRota,
      handle: ({ actor, subject }) => shifts.deleteRota(actor.id, subject.id),
    }),
  ];
}
