import {
  newReply,
  newReport,
  reply,
  replyQuery,
  reportAssignment,
  reportQuery,
  stateChange,
} from '@guildhall/application/contracts/feedback';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, allowTeam, api, historyApi, signedIn } from '../kernel/index.ts';
import type { FeedbackAccess, Services } from './access.ts';
import { namedReply, namedReport, nameReplies } from './named-reports.ts';

export function feedbackApi({ feedback, people, audit }: Services, access: FeedbackAccess): ApiRoute[] {
  return [
    api('GET /feedback', {
      name: 'list',
      summary: 'List the reports that you made or handle',
      access: signedIn,
      query: reportQuery,
      response: pageSchema(namedReport),
      handle: ({ actor, query }) => access.list(actor, query),
    }),
    api('POST /feedback', {
      name: 'report',
      summary: 'Report a problem, an idea or a question',
      access: signedIn,
      body: newReport,
      response: namedReport,
      status: 201,
      handle: async ({ actor, body }) => access.named(actor, await feedback.report(actor.id, body)),
    }),
    api('GET /feedback/:id', {
      name: 'get',
      summary: 'Read a report',
      access: access.see,
      response: namedReport,
      handle: ({ actor, subject }) => access.named(actor, subject),
    }),
    historyApi(audit, '/feedback/:id', 'a report', access.handle),
    api('GET /feedback/:id/replies', {
      name: 'thread',
      summary: "List a report's replies, oldest first",
      access: access.see,
      query: replyQuery,
      response: pageSchema(namedReply),
      async handle({ actor, subject, query }) {
        const { total, rows } = await feedback.seenBy(actor).thread(subject.id, query);
        return { total, rows: await nameReplies(people, rows) };
      },
    }),
    api('POST /feedback/:id/replies', {
      name: 'reply',
      summary: 'Reply to a report',
      access: access.see,
      body: newReply,
      response: reply,
      status: 201,
      handle: ({ actor, subject, body }) => feedback.reply(actor.id, subject.id, body),
    }),
    api('PUT /feedback/:id/state', {
      name: 'changeState',
      summary: 'Acknowledge, close or reopen a report',
      access: access.handle,
      body: stateChange,
      response: namedReport,
      handle: async ({ actor, subject, body }) =>
        access.named(actor, await feedback.changeState(actor.id, subject.id, body)),
    }),
    api('PUT /feedback/:id/assignment', {
      name: 'assign',
      summary: 'Assign a report to a person, a team or nobody',
      access: access.handle,
      body: reportAssignment,
      response: namedReport,
      async handle({ actor, subject, body }) {
        allowTeam(actor, body.teamId);
        return access.named(actor, await feedback.assign(actor.id, subject.id, body));
      },
    }),
  ];
}
