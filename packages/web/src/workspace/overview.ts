import { resourceQuery, type Status } from '@guildhall/application/contracts/workspace';
import { byId } from '@guildhall/application/kernel';
import { chores, kinds, shapes } from '@guildhall/domain/workspace';
import {
  alertCard,
  choiceFilter,
  grid,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  post,
  teamCell,
  type View,
} from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';
import { addressAtGoogle, home, levelCell, problemText, stateCells } from './cells.ts';

const tones = { off: 'secondary', addOnly: 'yellow', addAndRemove: 'green' } as const;

function connectionCard({ t }: PageContext, connection: NonNullable<Status['connection']>): View {
  const change = modal(t('workspace.change'), `${home}/modes`);
  return listCard({
    title: t('workspace.settings'),
    actions: [link(t('workspace.test'), `${home}/test`, { icon: 'plug-connected' })],
    items: [
      ...kinds.map((kind) => {
        const mode = connection[`${kind}Mode`];
        const details = [{ text: t(`workspace.groupMode.${mode}`), badge: tones[mode] }];
        return { title: { text: t(`workspace.field.${kind}Mode`) }, details, actions: [change] };
      }),
      {
        title: { text: t('workspace.field.serviceAccount') },
        details: [
          { text: connection.serviceAccount, muted: true },
          { text: t('workspace.actsFor', { administrator: connection.administrator }), muted: true },
        ],
      },
    ],
    empty: '',
    more: { text: t('workspace.changeKey'), href: `${home}/key` },
  });
}

function runsCard(context: PageContext, runs: Status['runs']): View {
  const { t, dateTime } = context;
  return listCard({
    title: t('workspace.lastRuns'),
    actions: [post(t('workspace.reconcile'), `${home}/reconcile`, { icon: 'refresh' })],
    items: chores.map((chore) => {
      const run = runs.find(({ id }) => id === chore);
      const details = run && [
        { text: dateTime(run.at), muted: true },
        { text: t(`workspace.did.${chore}`, { count: run.count }) },
        run.problem && { text: t('workspace.failures', { count: run.failures }), badge: 'red' as const },
        run.problem && { text: problemText(context, run.problem), muted: true },
      ];
      return {
        title: { text: t(`workspace.chore.${chore}`) },
        details: details ?? [{ text: t('workspace.never'), muted: true }],
      };
    }),
    empty: '',
  });
}

export function overviewPage({ workspace, teams }: Services, access: WorkspaceAccess): PageRoute {
  async function requestCards(context: PageContext): Promise<View[]> {
    const [{ t, actor }, requests] = [context, await workspace.requests()];
    const asking = byId(
      await teams.seenBy(actor).getByIds(
        requests.map(({ teamId }) => teamId),
        { includeDeleted: true },
      ),
    );
    const items = requests.map((request) => {
      const [team, path] = [asking.get(request.teamId), `${home}/links/${request.id}`];
      const atGoogle =
        request.kind === 'drive' && addressAtGoogle({ shape: 'file', reference: request.asked, address: null });
      return {
        title: atGoogle ? { text: t('workspace.driveItem'), href: atGoogle } : { text: request.asked },
        details: [team && teamCell(context, team), levelCell(context, request)],
        actions: [
          modal(t('workspace.approve'), `${path}/approve`),
          modal(t('workspace.decline'), `${path}/delete`, { tone: 'danger' }),
        ],
      };
    });
    return items.length > 0 ? [listCard({ title: t('workspace.requests'), items, empty: '' })] : [];
  }

  const resourceGrid = (context: PageContext): Promise<View> =>
    grid(context, {
      title: context.t('workspace.resources'),
      schema: resourceQuery,
      filters: { shape: choiceFilter(context, 'workspace', 'shape', shapes) },
      async load(query) {
        const { total, rows } = await workspace.listResources(query);
        const linked = byId(
          await teams.seenBy(context.actor).getByIds(rows.flatMap(({ links }) => links.map(({ teamId }) => teamId))),
        );
        return {
          total,
          rows: rows.map((row) => ({ ...row, teams: row.links.flatMap(({ teamId }) => linked.get(teamId) ?? []) })),
        };
      },
      columns: [
        {
          label: context.t('workspace.field.name'),
          sort: 'name',
          cell: ({ id, name }) => ({ text: name, href: `${home}/resources/${id}` }),
        },
        {
          label: context.t('workspace.field.shape'),
          cell: ({ shape }) => ({ text: context.t(`workspace.shape.${shape}`), muted: true }),
        },
        {
          label: context.t('workspace.teams'),
          minor: true,
          cell: (row) => row.teams.map((team) => teamCell(context, team)),
        },
        { label: context.t('workspace.field.state'), cell: (row) => stateCells(context, row) },
      ],
      empty: context.t('workspace.noResources'),
    });

  return page(home, access.admin, async (context) => {
    const [{ t }, { connection, runs }] = [context, await workspace.status()];
    const title = t('workspace.title');
    if (!connection) {
      const actions = [link(t('workspace.connect'), `${home}/key`, { icon: 'key', tone: 'primary' })];
      return {
        title,
        main: [listCard({ title: t('workspace.notSetUp'), actions, items: [], empty: t('workspace.intro') })],
      };
    }
    return {
      title,
      actions: [link(t('workspace.accounts'), `${home}/accounts`, { icon: 'users' })],
      main: [
        ...(connection.readable ? [] : [alertCard({ text: t('workspace.problem.keyUnreadable') })]),
        ...(await requestCards(context)),
        await resourceGrid(context),
      ],
      aside: [connectionCard(context, connection), runsCard(context, runs)],
    };
  });
}
