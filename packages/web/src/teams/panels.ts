import type { JoinRequest, ListedTeam } from '@guildhall/application/contracts/teams';
import type { Page } from '@guildhall/application/kernel';
import { teamsPolicy } from '@guildhall/application/teams';
import { link, listCard, modal, type PageContext, type Panel, teamCell, type View } from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';
import { nameRequests } from './named-requests.ts';

const pending = { state: 'pending', order: 'asc', limit: 5 } as const;

export function teamPanels(services: Services, access: TeamsAccess): Panel[] {
  const { teams } = services;

  const teamItems = (context: PageContext, { rows }: Page<ListedTeam>) =>
    rows.map((team) => ({
      title: teamCell(context, team),
      details: [{ text: context.t('team.memberCount', { count: team.memberCount }), muted: true }],
    }));

  async function requestsCard(context: PageContext, title: string, { total, rows }: Page<JoinRequest>): Promise<View> {
    const { t } = context;
    return listCard({
      title,
      empty: t('request.empty'),
      more: total > rows.length && { text: t('grid.seeAll', { total }), href: '/join-requests' },
      items: (await nameRequests(services, context, rows)).map(({ id, applicant, team, message, actions }) => ({
        title: { text: t('request.line', { name: applicant.text, team: team.text }), href: `/join-requests/${id}` },
        details: [message !== null && { text: message, muted: true }],
        actions,
      })),
    });
  }

  return [
    {
      slot: 'home',
      order: 10,
      covers: 'joinRequest',
      async load(context) {
        if (!teamsPolicy.manageAny(context.actor)) return undefined;
        const waiting = await teams.seenBy(context.actor).requestsToDecide(pending);
        return waiting.total === 0 ? undefined : requestsCard(context, context.t('request.awaitingYou'), waiting);
      },
    },
    {
      slot: 'homeAside',
      order: 10,
      async load(context, memberId) {
        const { t, actor, language } = context;
        const items = teamItems(context, await access.list(actor, { memberId, language, limit: 100 }));
        if (items.length === 0) return undefined;
        return listCard({
          title: t('team.mine'),
          items,
          empty: '',
          actions: [link(t('team.browse'), '/teams')],
        });
      },
    },
    {
      slot: 'homeAside',
      order: 20,
      async load(context, personId) {
        const own = await teams.seenBy(context.actor).listRequests({ ...pending, personId });
        return own.total === 0 ? undefined : requestsCard(context, context.t('request.mine'), own);
      },
    },
    {
      slot: 'personAside',
      order: 10,
      async load(context, memberId) {
        const { t, actor, language } = context;
        const items = teamItems(context, await access.list(actor, { memberId, language, limit: 100 }));
        return listCard({ title: t('team.plural'), items, empty: t('team.noneOfTheirs') });
      },
    },
    {
      slot: 'team',
      order: 10,
      async load(context, teamId) {
        const waiting =
          teamsPolicy.manage(context.actor, teamId) &&
          (await teams.seenBy(context.actor).listRequests({ ...pending, teamId }));
        return waiting && waiting.total > 0 ? requestsCard(context, context.t('request.plural'), waiting) : undefined;
      },
    },
    {
      slot: 'team',
      order: 20,
      async load(context, parentId) {
        const { t, actor, language } = context;
        const items = teamItems(context, await access.list(actor, { parentId, language, limit: 100 }));
        const team = await teams.seenBy(actor).get(parentId);
        const mayAdd = team.parentId === null && !team.system && teamsPolicy.manageUnder(actor, parentId);
        if (items.length === 0 && !mayAdd) return undefined;
        const add = mayAdd && modal(t('form.add'), `/teams/new?parentId=${parentId}`, { icon: 'plus' });
        return listCard({ title: t('team.subTeams'), items, empty: t('team.noSubTeams'), actions: [add] });
      },
    },
  ];
}
