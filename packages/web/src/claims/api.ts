import { claimsPolicy } from '@guildhall/application/claims';
import {
  type Claim,
  claim,
  claimChanges,
  claimQuery,
  decision,
  newClaim,
  newLine,
  payableOf,
  payee,
  payout,
  receipt,
  receiptBytes,
  rejection,
  totalOf,
} from '@guildhall/application/contracts/claims';
import { field, pageSchema } from '@guildhall/application/kernel';
import type { Actor } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ApiRoute, api, historyApi, members } from '../kernel/index.ts';
import type { ClaimsAccess, Services } from './access.ts';

const shownTo = (actor: Actor, each: Claim): z.output<typeof claim> => ({
  ...each,
  total: totalOf(each),
  payable: payableOf(each),
  payee: claimsPolicy.seePayee(actor, each) ? each.payee : null,
});

export function claimsApi({ claims, audit }: Services, access: ClaimsAccess): ApiRoute[] {
  const step = (
    name: 'submit' | 'endorse' | 'approve' | 'reject' | 'pay' | 'unpay',
    summary: string,
    who: ClaimsAccess['see'],
    body: z.ZodType,
  ): ApiRoute =>
    api(`POST /claims/:id/${name}`, {
      name,
      summary,
      access: who,
      body,
      response: claim,
      handle: async ({ actor, subject, body }) =>
        shownTo(actor, await claims[name](actor.id, subject.claim.id, body as never)),
    });

  return [
    api('GET /claims', {
      name: 'list',
      summary: 'List your expense claims, and those that you may decide or read',
      access: members,
      query: claimQuery,
      response: pageSchema(claim),
      async handle({ actor, query }) {
        const { total, rows } = await access.listFor(actor, query);
        return { total, rows: rows.map((each) => shownTo(actor, each)) };
      },
    }),
    api('GET /claim-categories', {
      name: 'categories',
      summary: 'List the categories that you can claim from',
      access: members,
      response: z.array(z.object({ id: field.id, name: z.string(), groupName: z.string() })),
      handle: ({ actor }) => access.categoriesFor(actor),
    }),
    api('POST /claims', {
      name: 'create',
      summary: 'Start a claim',
      access: members,
      body: newClaim,
      response: claim,
      status: 201,
      async handle({ actor, body }) {
        await access.allowCategory(actor, body.categoryId);
        return shownTo(actor, await claims.create(actor.id, body));
      },
    }),
    api('GET /claims/:id', {
      name: 'get',
      summary: 'Read a claim',
      access: access.see,
      response: claim,
      handle: async ({ actor, subject }) => shownTo(actor, subject.claim),
    }),
    api('PATCH /claims/:id', {
      name: 'update',
      summary: 'Change a draft',
      access: access.edit,
      body: claimChanges,
      response: claim,
      async handle({ actor, subject, body }) {
        await access.allowCategory(actor, body.categoryId);
        return shownTo(actor, await claims.update(actor.id, subject.claim.id, body));
      },
    }),
    api('POST /claims/:id/lines', {
      name: 'addLine',
      summary: 'Add an expense, with its receipt',
      access: access.edit,
      body: newLine,
      uploadBytes: receiptBytes,
      response: claim,
      status: 201,
      handle: async ({ actor, subject, body }) =>
        shownTo(actor, await claims.addLine(actor.id, subject.claim.id, body)),
    }),
    api('DELETE /claims/:id/lines/:childId', {
      name: 'removeLine',
      summary: 'Remove an expense and its receipt',
      access: access.edit,
      handle: async ({ actor, subject, params }) =>
        void (await claims.removeLine(actor.id, subject.claim.id, params.childId)),
    }),
    api('GET /claims/:id/lines/:childId/receipt', {
      name: 'getReceipt',
      summary: 'Get a receipt',
      access: access.see,
      response: receipt,
      handle: ({ subject, params }) => claims.getReceipt(subject.claim.id, params.childId),
    }),
    step('submit', 'Submit a claim, with the account to pay into', access.edit, payee),
    step('endorse', "Endorse a claim in your team's category", access.endorse, decision),
    step('approve', 'Approve a claim', access.settle, decision),
    step('reject', 'Send a claim back', access.reject, rejection),
    step('pay', 'Record that a claim has been paid', access.settle, payout),
    step('unpay', 'Reverse a payment that was recorded by mistake', access.settle, rejection),
    api('POST /claims/:id/withdraw', {
      name: 'withdraw',
      summary: 'Withdraw a claim that is not yet approved',
      access: access.edit,
      response: claim,
      handle: async ({ actor, subject }) => shownTo(actor, await claims.withdraw(actor.id, subject.claim.id)),
    }),
    historyApi(audit, '/claims/:id', 'a claim', access.see),
  ];
}
