import { serverSettings, serverStatus, testResult } from '@guildhall/application/contracts/mail';
import {
  type Access,
  type ApiRoute,
  action,
  alertCard,
  api,
  codeOptions,
  confirmation,
  factsCard,
  factsOf,
  form,
  fresh,
  modal,
  type PageRoute,
  page,
  post,
  redirect,
} from '../kernel/index.ts';
import type { Services } from './pages.ts';

const path = '/mail/server';

export function serverPages({ mail, people }: Services, admins: Access<void>): PageRoute[] {
  const test = action('/mail/server/test', admins, async ({ actor, t }) => {
    const { error } = await mail.sendTest(actor.id, await people.get(actor.id));
    if (error === null) return redirect(path, t('mailServer.testSent'));
    return { to: path, notice: { tone: 'danger', text: t('mailServer.testFailed', { error: error.slice(0, 300) }) } };
  });

  return [
    // It speaks to the mail server, so it must not hold a transaction.
    { ...test, countsFailures: true },

    page(path, admins, async (context) => {
      const { t } = context;
      const { fixed, saved } = await mail.getServer();
      const alerts = [
        ...(fixed ? [t('mailServer.fixed')] : saved ? [] : [t('mail.notConfigured')]),
        ...(saved?.password === 'unreadable' ? [t('mailServer.unreadable')] : []),
      ];
      const facts =
        saved &&
        factsOf(context, 'mailServer', {
          host: { text: `${saved.host}:${saved.port}` },
          security: { text: t(`mailServer.security.${saved.security}`) },
          username: saved.username !== null && { text: saved.username },
          from: { text: saved.from },
          perHour: saved.perHour !== null && { text: context.number(saved.perHour) },
        });
      return {
        title: t('mailServer.title'),
        parent: { text: t('mail.title'), href: '/mail' },
        actions: [
          !fixed &&
            modal(t(saved ? 'form.edit' : 'mailServer.setUp'), `${path}/edit`, { icon: 'pencil', tone: 'primary' }),
          (fixed || saved) && post(t('mailServer.test'), `${path}/test`, { icon: 'send' }),
          saved && modal(t('form.delete'), `${path}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
        main: [...alerts.map((text) => alertCard({ text })), ...(facts ? [factsCard({ facts })] : [])],
      };
    }),

    form('/mail/server/edit', {
      access: fresh(admins),
      entity: 'mailServer',
      schema: serverSettings,
      describe: async (context) => ({
        title: context.t('mailServer.title'),
        cancel: path,
        values: (await mail.getServer()).saved ?? { port: 587, security: 'starttls', version: 0 },
        fields: {
          host: {},
          port: { type: 'integer', half: true },
          security: {
            type: 'select',
            options: codeOptions(context, 'mailServer.security', serverSettings.shape.security.options),
            half: true,
          },
          username: { autocomplete: 'off', half: true },
          password: { type: 'password', optional: true, autocomplete: 'new-password', half: true },
          from: { type: 'email' },
          perHour: { type: 'integer' },
        },
      }),
      async submit({ actor, t }, _, settings) {
        await mail.setServer(actor.id, settings);
        return redirect(path, t('form.saved'));
      },
    }),

    confirmation('/mail/server/delete', {
      access: admins,
      describe: ({ t }) => ({
        title: t('mailServer.title'),
        intro: t('mailServer.deleteIntro'),
        submit: t('form.delete'),
        cancel: path,
      }),
      async submit({ actor, t }) {
        await mail.removeServer(actor.id);
        return redirect(path, t('action.mail.serverRemoved'));
      },
    }),
  ];
}

export function serverApi({ mail, people }: Services, access: Access<void>): ApiRoute[] {
  return [
    api('GET /mail/server', {
      name: 'getServer',
      summary: 'Read the settings of the mail server, without its password',
      access,
      response: serverStatus,
      handle: () => mail.getServer(),
    }),
    api('PUT /mail/server', {
      name: 'setServer',
      summary: 'Set the mail server',
      access: fresh(access),
      body: serverSettings,
      response: serverStatus,
      handle: ({ actor, body }) => mail.setServer(actor.id, body),
    }),
    api('DELETE /mail/server', {
      name: 'removeServer',
      summary: 'Forget the mail server and its password',
      access,
      handle: ({ actor }) => mail.removeServer(actor.id),
    }),
    api('POST /mail/server/test', {
      name: 'sendTest',
      summary: 'Send yourself a test now, and get the answer of the mail server',
      access,
      countsFailures: true,
      response: testResult,
      handle: async ({ actor }) => mail.sendTest(actor.id, await people.get(actor.id)),
    }),
  ];
}
