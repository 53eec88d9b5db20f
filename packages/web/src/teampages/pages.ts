import { teamPagesPolicy } from '@guildhall/application/teampages';
import { type Link, mayBePublic } from '@guildhall/domain/teampages';
import {
  type Action,
  anyone,
  link,
  listCard,
  type PageRoute,
  type Panel,
  page,
  prose,
  proseCard,
} from '../kernel/index.ts';
import type { Services, TeamPagesAccess } from './access.ts';

const buttonsOf = (links: readonly Link[]): Action[] =>
  links.map(({ label, url }, index) => link(label, url, index === 0 ? { tone: 'primary' } : {}));

export function publicPages({ teampages }: Services, access: TeamPagesAccess): PageRoute[] {
  return [
    page('/public/teams', anyone, async ({ t }) => {
      const items = (await teampages.publicTeams()).map(({ id, name }) => ({
        title: { text: name, href: `/public/teams/${id}` },
      }));
      return {
        title: t('teamPage.ourTeams'),
        main: [listCard({ title: t('team.plural'), items, empty: t('teamPage.nonePublic') })],
      };
    }),

    page('/public/teams/:id', access.visit, async ({ t }, { id, name, body, buttons, coordinators }) => {
      const items = coordinators.map(({ name, pictureId }) => ({
        title: { text: name, avatar: pictureId === null || `/public/teams/${id}/pictures/${pictureId}` },
      }));
      return {
        title: name,
        parent: { text: t('teamPage.ourTeams'), href: '/public/teams' },
        main: [proseCard({ prose: (await prose({ source: body })).view, buttons: buttonsOf(buttons) })],
        aside: items.length > 0 ? [listCard({ title: t('teamPage.coordinators'), items, empty: '' })] : [],
      };
    }),

    page('/public/teams/:id/pictures/:childId', anyone, async ({ params }) => ({
      file: {
        type: 'image/webp',
        content: Buffer.from(await teampages.publicPicture(params.id, params.childId), 'base64'),
      },
    })),
  ];
}

export function teamPagePanels({ teampages, teams }: Services): Panel[] {
  return [
    {
      slot: 'teamMain',
      order: 10,
      async load({ t, actor }, id) {
        const { body, buttons, isPublic } = await teampages.seenBy(actor).get(id);
        const actions = [
          isPublic &&
            mayBePublic(await teams.seenBy(actor).get(id)) &&
            link(t('teamPage.public'), `/public/teams/${id}`, { icon: 'world' }),
          teamPagesPolicy.edit(actor, id) && link(t('teamPage.edit'), `/teams/${id}/page`, { icon: 'pencil' }),
        ];
        const title = t('teamPage.title');
        if (body || buttons.length > 0) {
          return proseCard({
            title,
            actions,
            prose: (await prose({ source: body })).view,
            buttons: buttonsOf(buttons),
          });
        }
        return teamPagesPolicy.edit(actor, id)
          ? listCard({ title, actions, items: [], empty: t('teamPage.empty') })
          : undefined;
      },
    },
    {
      slot: 'team',
      order: 15,
      async load({ t, actor }, id) {
        const items = (await teampages.seenBy(actor).get(id)).resources.map(({ label, url }) => ({
          title: { text: label, href: url },
        }));
        return items.length > 0 ? listCard({ title: t('teamPage.field.resources'), items, empty: '' }) : undefined;
      },
    },
  ];
}
