import {
  answer,
  answerQuery,
  calendarEntry,
  entryChanges,
  headcount,
  newAnswer,
  newEntry,
  newTiming,
  occurrence,
  occurrenceQuery,
  presence,
} from '@guildhall/application/contracts/calendar';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, historyApi, members } from '../kernel/index.ts';
import type { CalendarAccess, Services } from './access.ts';

export function entriesApi({ audit, calendar }: Services, access: CalendarAccess): ApiRoute[] {
  return [
    api('POST /calendar-entries', {
      name: 'create',
      summary: 'Put something in the calendar, once or repeating',
      access: access.create,
      body: newEntry,
      response: calendarEntry,
      status: 201,
      async handle({ actor, body }) {
        access.allowCreating(actor, body.teamId);
        return calendar.create(actor.id, body);
      },
    }),
    api('GET /calendar-entries/:id', {
      name: 'getEntry',
      summary: 'Read a calendar entry',
      access: access.seeEntry,
      response: calendarEntry,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /calendar-entries/:id', {
      name: 'update',
      summary: 'Change an entry, and those of its occurrences that have not started',
      access: access.manageEntry,
      body: entryChanges,
      response: calendarEntry,
      handle: ({ actor, subject, body }) => calendar.update(actor.id, subject.id, body),
    }),
    api('DELETE /calendar-entries/:id', {
      name: 'delete',
      summary: 'Delete an entry for good, with its answers',
      access: access.manageEntry,
      handle: ({ actor, subject }) => calendar.delete(actor.id, subject.id),
    }),
    historyApi(audit, '/calendar-entries/:id', 'a calendar entry', access.manageEntry),
  ];
}

export function occurrencesApi({ calendar }: Services, access: CalendarAccess): ApiRoute[] {
  return [
    api('GET /calendar', {
      name: 'list',
      summary: 'List occurrences, soonest first',
      access: members,
      query: occurrenceQuery,
      response: pageSchema(occurrence),
      handle: ({ actor, query }) => calendar.seenBy(actor).list(query),
    }),
    api('GET /calendar/:id', {
      name: 'get',
      summary: 'Read an occurrence, with its headcount and your answer',
      access: access.see,
      response: occurrence.extend({ headcount, answer: answer.nullable() }),
      async handle({ actor, subject }) {
        const seen = calendar.seenBy(actor);
        const [own = null] = await seen.ownAnswers([subject.id]);
        return { ...subject, headcount: await seen.headcount(subject.id), answer: own };
      },
    }),
    api('POST /calendar/:id/move', {
      name: 'move',
      summary: 'Move one occurrence of a series',
      access: access.manage,
      body: newTiming,
      response: occurrence,
      handle: ({ actor, subject, body }) => calendar.move(actor.id, subject.id, body),
    }),
    api('POST /calendar/:id/cancel', {
      name: 'cancel',
      summary: 'Cancel one occurrence',
      access: access.manage,
      response: occurrence,
      handle: ({ actor, subject }) => calendar.cancel(actor.id, subject.id),
    }),
    api('POST /calendar/:id/reinstate', {
      name: 'reinstate',
      summary: 'Take back a cancellation',
      access: access.manage,
      response: occurrence,
      handle: ({ actor, subject }) => calendar.reinstate(actor.id, subject.id),
    }),
    api('POST /calendar/:id/invite', {
      name: 'invite',
      summary: 'Ask those who have not answered',
      access: access.manage,
      response: z.object({ asked: z.int() }),
      handle: async ({ actor, subject }) => ({ asked: await calendar.invite(actor.id, subject.id) }),
    }),
    api('PUT /calendar/:id/answer', {
      name: 'answer',
      summary: 'Say yes, no or maybe',
      access: access.see,
      body: newAnswer,
      response: answer,
      handle: ({ actor, subject, body }) => calendar.answer(actor.id, subject.id, body),
    }),
    api('GET /calendar/:id/answers', {
      name: 'listAnswers',
      summary: 'List who is coming, or for an organiser every answer',
      access: access.see,
      query: answerQuery,
      response: pageSchema(answer),
      handle: ({ actor, subject, query }) => calendar.seenBy(actor).listAnswers(subject.id, query),
    }),
    api('POST /calendar/:id/attendance', {
      name: 'recordAttendance',
      summary: 'Record whether someone came',
      access: access.manage,
      body: presence,
      response: answer,
      handle: ({ actor, subject, body }) => calendar.recordAttendance(actor.id, subject.id, body),
    }),
  ];
}
