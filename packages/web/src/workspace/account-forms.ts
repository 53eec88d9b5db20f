import { accountOwner, newAccount, type WorkspaceAccount } from '@guildhall/application/contracts/workspace';
import {
  action,
  confirmation,
  form,
  fresh,
  type PageContext,
  type PageRoute,
  redirect,
  secretCard,
} from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';
import { accountsPath } from './account-pages.ts';
import { calling } from './cells.ts';

const pathOf = ({ id }: WorkspaceAccount): string => `${accountsPath}/${id}`;

const asking =
  (what: 'suspend' | 'reset' | 'giveUp') =>
  ({ t }: PageContext, account: WorkspaceAccount) => ({
    title: t(`workspace.${what}`),
    intro: t(`workspace.${what}Intro`, { address: account.address }),
    submit: t(`workspace.${what}`),
    cancel: pathOf(account),
  });

export function accountForms({ workspace }: Services, access: WorkspaceAccess): PageRoute[] {
  const url = `${accountsPath}/:id`;
  return [
    form(`${accountsPath}/new`, {
      access: access.admin,
      entity: 'workspace',
      schema: newAccount,
      countsFailures: true,
      describe: ({ t }) => ({
        title: t('workspace.provision'),
        intro: t('workspace.provisionIntro'),
        submit: t('form.create'),
        cancel: accountsPath,
        fields: {
          personId: { picker: 'person' },
          givenName: { half: true, autocomplete: 'off' },
          familyName: { half: true, autocomplete: 'off' },
          address: { type: 'email', autocomplete: 'off' },
          orgUnit: {},
        },
      }),
      async submit({ actor, t }, _, input) {
        const account = await workspace.provision(actor.id, input);
        return redirect(
          pathOf(account),
          t(account.state === 'creating' ? 'workspace.provisionLater' : 'workspace.passwordMailed'),
        );
      },
    }),

    form(`${url}/member`, {
      access: access.account,
      entity: 'workspace',
      schema: accountOwner,
      describe: ({ t }, account) => ({
        title: t('workspace.setOwner'),
        intro: t('workspace.setOwnerIntro', { address: account.address }),
        cancel: pathOf(account),
        fields: { personId: { picker: 'person' } },
        values: account,
      }),
      submit: async ({ actor, t }, { id }, input) =>
        redirect(pathOf(await workspace.setOwner(actor.id, id, input)), t('form.saved')),
    }),

    calling(
      confirmation(`${url}/suspend`, {
        access: access.account,
        describe: asking('suspend'),
        submit: async ({ actor, t }, { id }) =>
          redirect(pathOf(await workspace.suspendAccount(actor.id, id)), t('action.workspace.accountSuspended')),
      }),
    ),

    calling(
      action(`${url}/reinstate`, access.account, async ({ actor, t }, { id }) => {
        await workspace.reinstateAccount(actor.id, id);
        return t('action.workspace.accountReinstated');
      }),
    ),

    calling(
      confirmation(`${url}/reset`, {
        access: fresh(access.account),
        describe: asking('reset'),
        async submit({ actor, t }, account) {
          const [{ password: secret }, back] = [await workspace.resetPassword(actor.id, account.id), pathOf(account)];
          if (secret === null) return redirect(back, t('workspace.passwordMailed'));
          const card = secretCard({
            intro: t('workspace.passwordShown'),
            label: t('workspace.password'),
            secret,
            back,
          });
          return { title: t('workspace.reset'), narrow: true, main: [card] };
        },
      }),
    ),

    calling(
      action(`${url}/retry`, access.account, async ({ actor, t }, { id }) => {
        await workspace.retryAccount(actor.id, id);
        return t('workspace.passwordMailed');
      }),
    ),

    confirmation(`${url}/delete`, {
      access: access.account,
      describe: asking('giveUp'),
      async submit({ actor, t }, { id }) {
        await workspace.cancelAccount(actor.id, id);
        return redirect(accountsPath, t('action.workspace.accountDropped'));
      },
    }),
  ];
}
