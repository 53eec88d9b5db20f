import {
  attendance,
  availability,
  candidate,
  candidateQuery,
  earlyEntry,
  eventCopy,
  relocation,
  shift,
  shiftChoice,
  shiftEvent,
  shiftSearch,
  signUp,
} from '@guildhall/application/contracts/shifts';
import { pageSchema } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import { z } from 'zod';
import { type ApiRoute, api, members } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { earlyEntryQuery, namedEarlyEntries } from './named-sign-ups.ts';

export function staffingApi(services: Services, access: ShiftsAccess): ApiRoute[] {
  const { shifts } = services;
  return [
    api('GET /events/:id/open-shifts', {
      name: 'listOpen',
      summary: 'List the shifts that you can take: free, at a time when you are, and within your qualifications',
      access: access.seeEvent,
      query: shiftSearch,
      response: pageSchema(shift),
      handle: ({ actor, subject, query }) => shifts.seenBy(actor).search(subject.id, query, { takerId: actor.id }),
    }),
    api('POST /shift-sign-ups', {
      name: 'signUpForAll',
      summary: 'Sign up for several shifts: all of them, or none',
      access: members,
      body: shiftChoice,
      response: pageSchema(signUp),
      status: 201,
      async handle({ actor, body }) {
        await access.allowShifts(actor, body.shiftIds);
        const rows = await shifts.signUpForAll(actor.id, body);
        return { total: rows.length, rows };
      },
    }),
    api('POST /shift-sign-ups/:id/move', {
      name: 'moveSignUp',
      summary: 'Give someone a place on another shift instead',
      access: access.decide,
      body: relocation,
      response: signUp,
      async handle({ actor, subject, body }) {
        await access.allowShift(actor, body.shiftId);
        return shifts.moveSignUp(actor.id, subject.id, body);
      },
    }),
    api('PUT /shift-sign-ups/:id/attendance', {
      name: 'recordAttendance',
      summary: 'Check someone in, record a no-show, or undo either',
      access: access.decide,
      body: attendance,
      response: signUp,
      handle: ({ actor, subject, body }) => shifts.recordAttendance(actor.id, subject.id, body),
    }),
    api('GET /shifts/:id/candidates', {
      name: 'listCandidates',
      summary: 'List who is available, qualified and free for a shift, with the fewest hours first',
      access: access.manageShift,
      query: candidateQuery,
      response: pageSchema(candidate),
      handle: ({ actor, subject, query }) => shifts.seenBy(actor).candidates(subject, query),
    }),
    api('GET /events/:id/early-entries', {
      name: 'listEarlyEntries',
      summary: "List who has a shift before an event's first day",
      access: access.organise,
      query: earlyEntryQuery,
      response: pageSchema(earlyEntry.extend({ name: z.string() })),
      handle: ({ actor, subject, query }) => namedEarlyEntries(services, actor, subject.id, query),
    }),
    api('GET /events/:id/availability', {
      name: 'getAvailability',
      summary: 'Read the days on which you could help',
      access: access.seeEvent,
      response: availability,
      handle: ({ actor, subject }) => shifts.seenBy(actor).availability(subject.id),
    }),
    api('PUT /events/:id/availability', {
      name: 'setAvailability',
      summary: 'Say on which days you could help',
      access: access.seeEvent,
      body: availability,
      response: availability,
      handle: ({ actor, subject, body }) => shifts.setAvailability(actor.id, subject.id, body),
    }),
    api('POST /events/:id/copy', {
      name: 'copyEvent',
      summary: 'Copy an event to new dates, with its rotas and shifts and without its people',
      access: access.manageEvent,
      body: eventCopy,
      response: shiftEvent,
      status: 201,
      handle: ({ actor, subject, body }) =>
        shifts.copyEvent(actor.id, subject.id, body, shiftsPolicy.seen(actor).except),
    }),
  ];
}
