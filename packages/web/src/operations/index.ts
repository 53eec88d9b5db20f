import { backup, type OperationsService } from '@guildhall/application/contracts/operations';
import { operationsPolicy } from '@guildhall/application/operations';
import { z } from 'zod';
import { action, api, listCard, page, post, readerFor, type WebModule, when } from '../kernel/index.ts';

const tones = { good: 'green', warning: 'yellow', bad: 'red' } as const;
const finding = z.object({ name: z.string(), state: z.enum(['good', 'warning', 'bad']), text: z.string() });

export function operationsModule({ operations }: { readonly operations: OperationsService }): WebModule {
  const access = when(operationsPolicy.operate);
  const backUp = action('/status/backups', access, ({ actor, t }) =>
    operations.backUp(actor.id).then(() => t('action.backup.made')),
  );

  const status = page('/status', access, async (context) => {
    const { t, origin } = context;
    const findings = await operations.status(origin);
    const isShelved = !findings.some(({ key }) => key === 'check.backup.off' || key === 'check.backup.failed');
    const backups = (isShelved ? await operations.backups() : []).map(({ madeAt, bytes }) => ({
      title: { text: context.dateTime(madeAt) },
      details: [{ text: t('check.size', { kilobytes: Math.ceil(bytes / 1000) }), muted: true }],
    }));
    const items = findings.map(({ state, key, params }) => ({
      title: { text: t(key, params) },
      details: [{ text: t(`check.state.${state}`), badge: tones[state] }],
    }));
    const actions = [post(t('check.backUp'), '/status/backups')];
    return {
      title: t('check.title'),
      main: [listCard({ title: t('check.plural'), items, empty: '' })],
      aside: isShelved
        ? [listCard({ title: t('check.backups'), items: backups, empty: t('check.backup.none'), actions })]
        : [],
    };
  });

  return {
    menu: [
      {
        group: 'manage',
        order: 95,
        label: 'check.title',
        icon: 'heartbeat',
        href: '/status',
        visible: operationsPolicy.operate,
      },
    ],
    // A backup takes long, so it must not hold a transaction.
    pages: [status, { ...backUp, countsFailures: true }],
    api: [
      api('GET /status', {
        name: 'status',
        summary: 'Check backups, mail, jobs, outside services, the disk and the address',
        access,
        response: z.object({ findings: z.array(finding) }),
        handle: async ({ origin }) => ({
          findings: (await operations.status(origin())).map((each) => ({
            ...each,
            text: readerFor('en', 'UTC').t(each.key, each.params),
          })),
        }),
      }),
      api('POST /backups', {
        name: 'backUp',
        summary: "Add a backup to the server's folder now",
        access,
        countsFailures: true,
        response: backup,
        status: 201,
        handle: ({ actor }) => operations.backUp(actor.id),
      }),
    ],
  };
}
