import { assignment, explanation, signUp, signUpQuery } from '@guildhall/application/contracts/shifts';
import { byCode, listQuery, pageFrom, pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, signedIn } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { namedSignUp, namedSignUpsFor, ownSignUp } from './named-sign-ups.ts';

export function signUpsApi(services: Services, access: ShiftsAccess): ApiRoute[] {
  const { shifts } = services;
  return [
    api('GET /shifts/:id/sign-ups', {
      name: 'listSignUps',
      summary: "List a shift's sign-ups. Unless you manage it: the confirmed ones, and your own",
      access: access.seeShift,
      query: listQuery(['createdAt']),
      response: pageSchema(
        namedSignUp.extend({
          unqualified: z.boolean().describe('Only to its holder, and to those who manage the shift.'),
        }),
      ),
      async handle({ actor, subject, query }) {
        const { total, rows } = pageFrom(await namedSignUpsFor(services, actor, [subject]), query, {
          text: ({ name }) => name ?? '',
          sorts: { createdAt: byCode(({ createdAt }) => createdAt) },
        });
        const flagged = await shifts.seenBy(actor).unqualified(rows.map((row) => ({ ...row, shift: subject })));
        return { total, rows: rows.map((row) => ({ ...row, unqualified: flagged.includes(row.id) })) };
      },
    }),
    api('POST /shifts/:id/sign-ups', {
      name: 'signUp',
      summary: 'Sign up for a shift, or join its waiting list if it is full',
      access: access.seeShift,
      response: signUp,
      status: 201,
      handle: ({ actor, subject }) => shifts.signUp(actor.id, subject.id),
    }),
    api('POST /shifts/:id/assign', {
      name: 'assign',
      summary: 'Give someone a free place on a shift',
      access: access.manageShift,
      body: assignment,
      response: signUp,
      status: 201,
      handle: ({ actor, subject, body }) => shifts.assign(actor.id, subject.id, body),
    }),
    api('GET /shift-sign-ups', {
      name: 'listOwnSignUps',
      summary: 'List your own sign-ups, latest first',
      access: signedIn,
      query: signUpQuery,
      response: pageSchema(ownSignUp),
      handle: ({ actor, query }) => shifts.seenBy(actor).listSignUps(query),
    }),
    api('POST /shift-sign-ups/:id/withdraw', {
      name: 'withdrawSignUp',
      summary: 'Withdraw your own sign-up',
      access: access.withdraw,
      response: signUp,
      handle: ({ actor, subject }) => shifts.withdrawSignUp(actor.id, subject.id),
    }),
    api('POST /shift-sign-ups/:id/confirm', {
      name: 'confirmSignUp',
      summary: 'Confirm a pending sign-up',
      access: access.decide,
      response: signUp,
      handle: ({ actor, subject }) => shifts.confirmSignUp(actor.id, subject.id),
    }),
    api('POST /shift-sign-ups/:id/refuse', {
      name: 'refuseSignUp',
      summary: 'Refuse a pending sign-up',
      access: access.decide,
      body: explanation,
      response: signUp,
      handle: ({ actor, subject, body }) => shifts.refuseSignUp(actor.id, subject.id, body),
    }),
    api('POST /shift-sign-ups/:id/cancel', {
      name: 'cancelSignUp',
      summary: 'Take someone off a shift or its waiting list',
      access: access.decide,
      body: explanation,
      response: signUp,
      handle: ({ actor, subject, body }) => shifts.cancelSignUp(actor.id, subject.id, body),
    }),
    api('POST /shift-sign-ups/:id/no-show', {
      name: 'markNoShow',
      summary: 'After a shift, record that someone did not come',
      access: access.decide,
      response: signUp,
      handle: ({ actor, subject }) => shifts.markNoShow(actor.id, subject.id),
    }),
  ];
}
