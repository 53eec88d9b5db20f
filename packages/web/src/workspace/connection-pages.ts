import { credentials, keyFileBytes, modeChoice } from '@guildhall/application/contracts/workspace';
import { modes, problemOf } from '@guildhall/domain/workspace';
import {
  action,
  alertCard,
  codeOptions,
  confirmation,
  form,
  fresh,
  listCard,
  type PageRoute,
  page,
  redirect,
} from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';
import { home, problemText } from './cells.ts';

export function connectionPages({ workspace }: Services, { admin }: WorkspaceAccess): PageRoute[] {
  return [
    form(`${home}/key`, {
      access: fresh(admin),
      entity: 'workspace',
      schema: credentials,
      uploadBytes: keyFileBytes,
      async describe({ t }) {
        const { connection } = await workspace.status();
        return {
          title: t('workspace.connect'),
          intro: t(connection ? 'workspace.reconnectIntro' : 'workspace.connectIntro'),
          cancel: home,
          links: [connection && { text: t('workspace.disconnect'), href: `${home}/key/remove` }],
          fields: {
            keyFile: { type: 'file', accept: '.json,application/json', optional: connection !== null },
            administrator: { type: 'email', autocomplete: 'off' },
          },
          values: connection ?? {},
        };
      },
      async submit({ actor, t }, _, input) {
        await workspace.connect(actor.id, input);
        return redirect(`${home}/test`, t('form.saved'));
      },
    }),

    confirmation(`${home}/key/remove`, {
      access: admin,
      describe: ({ t }) => ({
        title: t('workspace.disconnect'),
        intro: t('workspace.disconnectIntro'),
        submit: t('workspace.disconnect'),
        cancel: home,
      }),
      async submit({ actor, t }) {
        await workspace.disconnect(actor.id);
        return redirect(home, t('action.workspace.disconnected'));
      },
    }),

    form(`${home}/modes`, {
      access: admin,
      entity: 'workspace',
      schema: modeChoice,
      async describe(context) {
        const look = { type: 'select', options: codeOptions(context, 'workspace.groupMode', modes) } as const;
        return {
          title: context.t('workspace.modes'),
          intro: context.t('workspace.modesIntro'),
          cancel: home,
          fields: { groupMode: look, driveMode: look },
          values: (await workspace.status()).connection ?? {},
        };
      },
      async submit({ actor, t }, _, input) {
        await workspace.setModes(actor.id, input);
        return redirect(home, t('form.saved'));
      },
    }),

    page(`${home}/test`, admin, async (context) => {
      const { t } = context;
      if (!(await workspace.isConnected())) return redirect(home);
      const heading = { title: t('workspace.test'), parent: { text: t('workspace.title'), href: home } };
      const results = await workspace.test().catch(problemOf);
      if ('cause' in results) return { ...heading, main: [alertCard({ text: problemText(context, results) })] };
      const items = results.map(({ api, problem }) => ({
        title: { text: t(`workspace.api.${api}`) },
        details: problem
          ? [
              { text: t('workspace.failed'), badge: 'red' as const },
              { text: problemText(context, problem), muted: true },
              { text: t(`workspace.needs.${api}`), muted: true },
            ]
          : [{ text: t('workspace.works'), badge: 'green' as const }],
      }));
      return { ...heading, main: [listCard({ title: t('workspace.answers'), items, empty: '' })] };
    }),

    action(`${home}/reconcile`, admin, async ({ actor, t }) => {
      await workspace.reconcileSoon(actor.id);
      return t('workspace.reconciling');
    }),
  ];
}
