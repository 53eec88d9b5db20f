import {
  account,
  accountOwner,
  accountQuery,
  newAccount,
  passwordReset,
} from '@guildhall/application/contracts/workspace';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, fresh } from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';

export function accountsApi({ workspace }: Services, access: WorkspaceAccess): ApiRoute[] {
  return [
    api('GET /workspace/accounts', {
      name: 'listAccounts',
      summary: 'List Workspace accounts, as last read',
      access: access.admin,
      query: accountQuery,
      response: pageSchema(account),
      handle: ({ query }) => workspace.listAccounts(query),
    }),
    api('POST /workspace/accounts/refresh', {
      name: 'refreshAccounts',
      summary: 'Read the accounts from Google again',
      access: access.admin,
      countsFailures: true,
      handle: () => workspace.refreshAccounts(),
    }),
    api('POST /workspace/accounts', {
      name: 'provision',
      summary: 'Make an account for a member, and mail them its password',
      access: access.admin,
      body: newAccount,
      response: account,
      status: 201,
      countsFailures: true,
      handle: ({ actor, body }) => workspace.provision(actor.id, body),
    }),
    api('GET /workspace/accounts/:id', {
      name: 'getAccount',
      summary: 'Get a Workspace account',
      access: access.account,
      response: account,
      handle: async ({ subject }) => subject,
    }),
    api('PUT /workspace/accounts/:id/member', {
      name: 'setOwner',
      summary: 'Link an account to a member, or to nobody',
      access: access.account,
      body: accountOwner,
      response: account,
      handle: ({ actor, subject, body }) => workspace.setOwner(actor.id, subject.id, body),
    }),
    api('POST /workspace/accounts/:id/suspend', {
      name: 'suspendAccount',
      summary: 'Suspend an account',
      access: access.account,
      response: account,
      countsFailures: true,
      handle: ({ actor, subject }) => workspace.suspendAccount(actor.id, subject.id),
    }),
    api('POST /workspace/accounts/:id/reinstate', {
      name: 'reinstateAccount',
      summary: "Lift an account's suspension",
      access: access.account,
      response: account,
      countsFailures: true,
      handle: ({ actor, subject }) => workspace.reinstateAccount(actor.id, subject.id),
    }),
    api('POST /workspace/accounts/:id/reset', {
      name: 'resetPassword',
      summary: 'Give an account a temporary password',
      access: fresh(access.account),
      response: passwordReset,
      countsFailures: true,
      handle: ({ actor, subject }) => workspace.resetPassword(actor.id, subject.id),
    }),
    api('POST /workspace/accounts/:id/retry', {
      name: 'retryAccount',
      summary: 'Try again to make an account',
      access: access.account,
      response: account,
      countsFailures: true,
      handle: ({ actor, subject }) => workspace.retryAccount(actor.id, subject.id),
    }),
    api('DELETE /workspace/accounts/:id', {
      name: 'cancelAccount',
      summary: 'Give up on an account that has not been made',
      access: access.account,
      handle: ({ actor, subject }) => workspace.cancelAccount(actor.id, subject.id),
    }),
  ];
}
