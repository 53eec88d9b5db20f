import type { LinkedResource } from '@guildhall/application/contracts/workspace';
import { byId } from '@guildhall/application/kernel';
import {
  action,
  alertCard,
  confirmation,
  factsCard,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  post,
  redirect,
  teamCell,
  type View,
} from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';
import { addressAtGoogle, calling, home, levelCell, problemText, settingValue, stateCells } from './cells.ts';

export const pathOf = ({ id }: Pick<LinkedResource, 'id'>): string => `${home}/resources/${id}`;

export function driftCards(context: PageContext, { id, drift }: Pick<LinkedResource, 'id' | 'drift'>): View[] {
  const { t } = context;
  const items = drift.map(({ setting, expected, found }) => ({
    title: { text: t(`workspace.setting.${setting}`) },
    details: [{ text: `${settingValue(context, expected)} → ${settingValue(context, found)}`, muted: true }],
  }));
  const actions = [
    post(t('workspace.restoreSettings'), `${pathOf({ id })}/restore-settings`),
    post(t('workspace.acceptSettings'), `${pathOf({ id })}/accept-settings`),
  ];
  return items.length > 0 ? [listCard({ title: t('workspace.drift'), actions, items, empty: '' })] : [];
}

export function resourcePages({ workspace, teams }: Services, access: WorkspaceAccess): PageRoute[] {
  const url = `${home}/resources/:id`;

  async function teamsCard(context: PageContext, { links }: LinkedResource): Promise<View> {
    const { t, actor } = context;
    const found = byId(
      await teams.seenBy(actor).getByIds(
        links.map(({ teamId }) => teamId),
        { includeDeleted: true },
      ),
    );
    const items = links.flatMap((each) => {
      const team = found.get(each.teamId);
      const details = [
        levelCell(context, each),
        team?.deletedAt ? { text: t('workspace.deletedTeam'), muted: true } : null,
      ];
      const actions = [modal(t('workspace.unlink'), `${home}/links/${each.id}/delete`, { tone: 'danger' })];
      return team ? { title: teamCell(context, team), details, actions } : [];
    });
    return listCard({ title: t('workspace.teams'), items, empty: t('workspace.noTeams') });
  }

  return [
    page(url, access.resource, async (context, resource) => {
      const [{ t, dateTime }, path] = [context, pathOf(resource)];
      const { id, name, shape, address, problem, outbox, comparedAt, skipped, links } = resource;
      return {
        title: name,
        parent: { text: t('workspace.title'), href: home },
        badges: stateCells(context, resource),
        actions: [
          link(t('workspace.preview'), `${path}/preview`, { icon: 'eye', tone: 'primary' }),
          (outbox?.dueAt === null || skipped > 0) &&
            post(t('workspace.requeue'), `${path}/requeue`, { icon: 'refresh' }),
          links.length === 0 && modal(t('workspace.forget'), `${path}/forget`, { tone: 'danger' }),
        ],
        main: [
          ...(problem ? [alertCard({ text: problemText(context, problem) })] : []),
          factsCard({
            facts: [
              [
                t(`workspace.shape.${shape}`),
                { text: address ?? t('workspace.openAtGoogle'), href: addressAtGoogle(resource) },
              ],
              [t('workspace.compared'), { text: comparedAt ? dateTime(comparedAt) : t('workspace.never') }],
              [t('workspace.nextTry'), outbox?.dueAt ? { text: dateTime(outbox.dueAt) } : null],
            ],
          }),
          ...driftCards(context, resource),
          await teamsCard(context, resource),
        ],
        aside: await context.panels('history', id),
      };
    }),

    action(`${url}/requeue`, access.resource, async ({ actor, t }, { id }) => {
      await workspace.requeue(actor.id, id);
      return t('action.workspace.requeued');
    }),

    action(`${url}/accept-settings`, access.resource, async ({ actor, t }, { id }) => {
      await workspace.acceptSettings(actor.id, id);
      return t('action.workspace.settingsAccepted');
    }),

    calling(
      action(`${url}/restore-settings`, access.resource, async ({ actor, t }, { id }) => {
        await workspace.restoreSettings(actor.id, id);
        return t('action.workspace.settingsRestored');
      }),
    ),

    confirmation(`${url}/forget`, {
      access: access.resource,
      describe: ({ t }, resource) => ({
        title: t('workspace.forget'),
        intro: t('workspace.forgetIntro', { name: resource.name }),
        submit: t('workspace.forget'),
        cancel: pathOf(resource),
      }),
      async submit({ actor, t }, { id }) {
        await workspace.forget(actor.id, id);
        return redirect(home, t('action.workspace.forgotten'));
      },
    }),
  ];
}
