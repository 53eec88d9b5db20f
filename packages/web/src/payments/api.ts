import {
  account,
  accountChanges,
  assignment,
  type Bill,
  balanceOf,
  bill,
  billQuery,
  entry,
  entryQuery,
  newEntry,
  ownBillQuery,
  reversal,
  statementBytes,
  statementOutcome,
  statementUpload,
  transfer,
  transferQuery,
} from '@guildhall/application/contracts/payments';
import { type Page, pageSchema } from '@guildhall/application/kernel';
import { referenceOf } from '@guildhall/domain/payments';
import { z } from 'zod';
import { type ApiRoute, api, fresh, historyApi, readerFor, signedIn } from '../kernel/index.ts';
import type { PaymentsAccess, Services } from './access.ts';
import { papers, print } from './papers.ts';

const payable = bill.extend({
  reference: z.string().describe('To quote in a transfer.'),
  balance: z.int().describe('What is still owed. Below zero, what is owed to the payer.'),
});
const toPay = (each: Bill) => ({ ...each, reference: referenceOf(each.number), balance: balanceOf(each) });
const allToPay = ({ total, rows }: Page<Bill>) => ({ total, rows: rows.map(toPay) });

export function paymentsApi(
  services: Services,
  { see, history, manage, readers, finance }: PaymentsAccess,
): ApiRoute[] {
  const { payments, organisation, audit } = services;
  return [
    api('GET /bank-account', {
      name: 'account',
      summary: 'Read the account that bills are paid into',
      access: signedIn,
      response: account,
      handle: () => payments.account(),
    }),
    api('PATCH /bank-account', {
      name: 'updateAccount',
      summary: 'Change the account, the letterhead or the time to pay',
      access: fresh(finance),
      body: accountChanges,
      response: account,
      handle: ({ actor, body }) => payments.updateAccount(actor.id, body),
    }),
    api('GET /my-bills', {
      name: 'listOwn',
      summary: 'List your bills',
      access: signedIn,
      query: ownBillQuery,
      response: pageSchema(payable),
      handle: async ({ actor, query }) => allToPay(await payments.list({ ...query, personId: actor.id })),
    }),
    api('GET /bills', {
      name: 'list',
      summary: 'List all bills',
      access: readers,
      query: billQuery,
      response: pageSchema(payable),
      handle: async ({ query }) => allToPay(await payments.list(query)),
    }),
    api('GET /bills/:id', {
      name: 'get',
      summary: 'Read a bill',
      access: see,
      response: payable,
      handle: async ({ subject }) => toPay(subject),
    }),
    api('GET /bills/:id/entries', {
      name: 'entriesOf',
      summary: "List a bill's payments and refunds",
      access: see,
      response: entry.array().readonly(),
      handle: ({ subject }) => payments.entriesOf(subject.id),
    }),
    ...papers.map((paper) =>
      api(`GET /bills/:id/${paper}`, {
        name: paper,
        summary: `Get a bill's ${paper} as a PDF`,
        access: see,
        query: billQuery.pick({ language: true }),
        response: z.object({ name: z.string(), content: z.string().describe('In base64.') }),
        async handle({ subject, query }) {
          const { name, content } = await print(
            services,
            readerFor(query.language, (await organisation.get()).timeZone),
            subject,
            paper,
          );
          return { name, content: content.toString('base64') };
        },
      }),
    ),
    historyApi(audit, '/bills/:id', 'a bill', history),
    api('POST /bills/:id/payments', {
      name: 'recordPayment',
      summary: 'Record money that has come in',
      access: manage,
      body: newEntry,
      response: entry,
      status: 201,
      handle: ({ actor, subject, body }) => payments.recordPayment(actor.id, subject.id, body),
    }),
    api('POST /bills/:id/refunds', {
      name: 'recordRefund',
      summary: 'Record money that has been given back',
      access: manage,
      body: newEntry,
      response: entry,
      status: 201,
      handle: ({ actor, subject, body }) => payments.recordRefund(actor.id, subject.id, body),
    }),
    api('POST /bill-reminders', {
      name: 'remind',
      summary: 'Remind the payers of overdue bills',
      access: finance,
      response: z.object({ reminded: z.int() }),
      handle: async ({ actor }) => ({ reminded: await payments.remind(actor.id) }),
    }),
    api('GET /ledger', {
      name: 'ledger',
      summary: 'List the entries of the ledger',
      access: readers,
      query: entryQuery,
      response: pageSchema(entry),
      handle: ({ query }) => payments.ledger(query),
    }),
    api('POST /ledger/:id/reverse', {
      name: 'reverse',
      summary: 'Undo an entry that was a mistake',
      access: finance,
      body: reversal,
      response: entry,
      status: 201,
      handle: ({ actor, params, body }) => payments.reverse(actor.id, params.id, body),
    }),
    api('POST /statements', {
      name: 'importStatement',
      summary: 'Import a bank statement',
      access: finance,
      body: statementUpload,
      uploadBytes: statementBytes,
      response: statementOutcome,
      handle: ({ actor, body }) => payments.importStatement(actor.id, body),
    }),
    api('GET /transfers', {
      name: 'listTransfers',
      summary: 'List the lines of bank statements',
      access: finance,
      query: transferQuery,
      response: pageSchema(transfer),
      handle: ({ query }) => payments.listTransfers(query),
    }),
    api('POST /transfers/:id/assign', {
      name: 'assignTransfer',
      summary: 'Book a line of a statement on a bill',
      access: finance,
      body: assignment,
      response: transfer,
      handle: ({ actor, params, body }) => payments.assignTransfer(actor.id, params.id, body),
    }),
    api('POST /transfers/:id/ignore', {
      name: 'ignoreTransfer',
      summary: 'Set a line of a statement aside',
      access: finance,
      response: transfer,
      handle: ({ actor, params }) => payments.ignoreTransfer(actor.id, params.id),
    }),
  ];
}
