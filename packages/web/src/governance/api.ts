import {
  application,
  applicationQuery,
  applicationWithHistory,
  boardDecision,
  newApplication,
  newVote,
  term,
  vote,
} from '@guildhall/application/contracts/governance';
import { governancePolicy } from '@guildhall/application/governance';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, members } from '../kernel/index.ts';
import type { GovernanceAccess, Services } from './access.ts';

export function governanceApi({ governance }: Services, access: GovernanceAccess): ApiRoute[] {
  return [
    api('GET /applications', {
      name: 'list',
      summary: 'List applications: all of them for the board, and otherwise your own',
      access: members,
      query: applicationQuery,
      response: pageSchema(application),
      handle: ({ actor, query }) =>
        governance.list(governancePolicy.review(actor) ? query : { ...query, personId: actor.id }),
    }),
    api('POST /applications', {
      name: 'apply',
      summary: 'Apply for a tier',
      access: members,
      body: newApplication,
      response: application,
      status: 201,
      handle: ({ actor, body }) => governance.apply(actor.id, body),
    }),
    api('GET /applications/:id', {
      name: 'get',
      summary: 'Read an application with its history',
      access: access.see,
      response: applicationWithHistory,
      handle: async ({ subject }) => subject,
    }),
    api('POST /applications/:id/withdraw', {
      name: 'withdraw',
      summary: 'Withdraw your application',
      access: access.withdraw,
      response: application,
      handle: ({ actor, subject }) => governance.withdraw(actor.id, subject.id),
    }),
    api('GET /applications/:id/votes', {
      name: 'votes',
      summary: "List the board's votes",
      access: access.judge,
      response: pageSchema(vote),
      handle: ({ subject }) => governance.votes(subject.id).then((rows) => ({ total: rows.length, rows })),
    }),
    api('PUT /applications/:id/vote', {
      name: 'vote',
      summary: 'Cast or change your vote',
      access: access.vote,
      body: newVote,
      response: vote,
      handle: ({ actor, subject, body }) => governance.vote(actor.id, subject.id, body),
    }),
    api('POST /applications/:id/decide', {
      name: 'decide',
      summary: "Record the board's final decision",
      access: access.judge,
      body: boardDecision,
      response: application,
      async handle({ actor, subject, body }) {
        await access.allowOutcome(actor, subject, body.outcome);
        return governance.decide(actor.id, subject.id, body);
      },
    }),
    api('GET /me/term', {
      name: 'myTerm',
      summary: 'Read your tier and when it ends',
      access: members,
      response: z.object({ term: term.nullable() }),
      handle: async ({ actor }) => ({ term: (await governance.termOf(actor.id)) ?? null }),
    }),
  ];
}
