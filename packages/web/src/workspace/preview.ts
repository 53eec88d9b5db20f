import type { LinkedResource, Preview } from '@guildhall/application/contracts/workspace';
import { byId } from '@guildhall/application/kernel';
import { gives, problemOf, steps, takes } from '@guildhall/domain/workspace';
import {
  action,
  alertCard,
  confirmation,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
  redirect,
  type View,
} from '../kernel/index.ts';
import type { Services, WorkspaceAccess } from './access.ts';
import { calling, home, levelCell, problemText } from './cells.ts';
import { driftCards, pathOf } from './resource-pages.ts';

/** Of those who lose something, all are shown, since the button is for exactly those. */
const mostShown = 100;

export function previewPages({ workspace, people }: Services, access: WorkspaceAccess): PageRoute[] {
  const url = `${home}/resources/:id`;

  async function stepCards(context: PageContext, { differences }: Preview): Promise<View[]> {
    const { t } = context;
    const groups = steps.flatMap((step) => {
      const all = differences.filter((each) => each.step === step);
      return all.length > 0 ? { step, count: all.length, shown: takes({ step }) ? all : all.slice(0, mostShown) } : [];
    });
    const named = byId(
      await people.getByIds(groups.flatMap(({ shown }) => shown.flatMap(({ personId }) => personId ?? []))),
    );
    return groups.map(({ step, count, shown }) =>
      listCard({
        title: t(`workspace.step.${step}`, { count }),
        items: shown.map((each) => {
          const [person, address] = [named.get(each.personId), each.address ?? t('workspace.noAddress')];
          return {
            title: person ? personCell(context, person) : { text: address },
            details: [
              person && { text: address, muted: true },
              levelCell(context, each),
              each.protection && { text: t(`workspace.protection.${each.protection}`), muted: true },
            ],
          };
        }),
        empty: '',
        more: count > shown.length && { text: t('workspace.andMore', { count: count - shown.length }), muted: true },
      }),
    );
  }

  async function run({ actor, t }: PageContext, resource: LinkedResource, removals?: string) {
    const { changes } = await workspace.sync(actor.id, resource.id, { removals });
    return redirect(resource.links.length > 0 ? pathOf(resource) : home, t('workspace.did.outbox', { count: changes }));
  }

  return [
    page(`${url}/preview`, access.resource, async (context, resource) => {
      const [{ t }, path] = [context, pathOf(resource)];
      if (!(await workspace.isConnected())) return redirect(home);
      const heading = { title: t('workspace.preview'), parent: { text: resource.name, href: path } };
      const preview = await workspace.preview(resource.id).catch(problemOf);
      if ('cause' in preview) return { ...heading, main: [alertCard({ text: problemText(context, preview) })] };
      const { differences, removals, drift, settingsProblem } = preview;
      const [adds, removes] = [differences.some(gives), differences.some(takes)];
      return {
        ...heading,
        subtitle: t(adds || removes ? 'workspace.previewIntro' : 'workspace.nothingToDo'),
        actions: [
          adds && post(t('workspace.addNow'), `${path}/add`, { icon: 'user-plus', tone: 'primary' }),
          removes && modal(t('workspace.syncNow'), `${path}/sync/${removals}`, { tone: 'danger' }),
        ],
        main: [
          ...(settingsProblem
            ? [alertCard({ text: `${t('workspace.settingsUnread')} ${problemText(context, settingsProblem)}` })]
            : []),
          ...(await stepCards(context, preview)),
          ...driftCards(context, { id: resource.id, drift }),
        ],
      };
    }),

    calling(action(`${url}/add`, access.resource, (context, resource) => run(context, resource))),

    calling(
      confirmation(`${url}/sync/:code`, {
        access: access.resource,
        describe: ({ t }, resource) => ({
          title: t('workspace.syncNow'),
          intro: t('workspace.syncIntro', { name: resource.name }),
          submit: t('workspace.syncNow'),
          cancel: `${pathOf(resource)}/preview`,
        }),
        submit: (context, resource) => run(context, resource, context.params.code),
      }),
    ),
  ];
}
