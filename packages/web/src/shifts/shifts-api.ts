import {
  explanation,
  newSeries,
  newShift,
  shift,
  shiftChanges,
  shiftSearch,
} from '@guildhall/application/contracts/shifts';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, historyApi } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';

export function shiftsApi({ shifts, audit }: Services, access: ShiftsAccess): ApiRoute[] {
  return [
    api('GET /events/:id/shifts', {
      name: 'list',
      summary: "List an event's shifts that are not cancelled, earliest first",
      access: access.seeEvent,
      query: shiftSearch,
      response: pageSchema(shift),
      handle: ({ actor, subject, query }) => shifts.seenBy(actor).search(subject.id, query),
    }),
    api('POST /rotas/:id/shifts', {
      name: 'create',
      summary: 'Add a shift to a rota',
      access: access.manageRota,
      body: newShift,
      response: shift,
      status: 201,
      handle: ({ actor, subject, body }) => shifts.create(actor.id, subject.id, body),
    }),
    api('POST /rotas/:id/series', {
      name: 'createSeries',
      summary: 'Add a series of shifts that keep their local times',
      access: access.manageRota,
      body: newSeries,
      response: pageSchema(shift),
      status: 201,
      async handle({ actor, subject, body }) {
        const rows = await shifts.createSeries(actor.id, subject.id, body);
        return { total: rows.length, rows };
      },
    }),
    api('GET /shifts/:id', {
      name: 'get',
      summary: 'Read a shift',
      access: access.seeShift,
      response: shift,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /shifts/:id', {
      name: 'update',
      summary: 'Change or move a shift',
      access: access.manageShift,
      body: shiftChanges,
      response: shift,
      handle: ({ actor, subject, body }) => shifts.update(actor.id, subject.id, body),
    }),
    api('POST /shifts/:id/cancel', {
      name: 'cancel',
      summary: 'Cancel a shift and its sign-ups',
      access: access.manageShift,
      body: explanation,
      response: shift,
      handle: ({ actor, subject, body }) => shifts.cancel(actor.id, subject.id, body),
    }),
    historyApi(audit, '/shifts/:id', 'a shift and its sign-ups', access.manageShift),
  ];
}
