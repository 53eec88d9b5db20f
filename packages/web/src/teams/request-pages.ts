import { joinRequest, joinRequestQuery } from '@guildhall/application/contracts/teams';
import { byId } from '@guildhall/application/kernel';
import { choiceFilter, factsCard, grid, listCard, members, type PageRoute, page, personCell } from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';
import { stateBadge } from './cells.ts';
import { type NamedRequest, nameRequests } from './named-requests.ts';

export function requestPages(services: Services, access: TeamsAccess): PageRoute[] {
  const { teams, people } = services;
  return [
    page('/join-requests', members, async (context) => {
      const { t, actor } = context;
      const list = await grid(context, {
        schema: joinRequestQuery,
        defaults: { state: 'pending' },
        filters: {
          state: choiceFilter(context, 'request', 'state', joinRequest.shape.state.options),
          personId: false,
          teamId: false,
        },
        async load(query) {
          const { total, rows } = await teams.seenBy(actor).listRequests(query);
          return { total, rows: await nameRequests(services, context, rows) };
        },
        columns: [
          {
            label: t('team.field.personId'),
            cell: ({ id, applicant }) => ({ ...applicant, href: `/join-requests/${id}` }),
          },
          { label: t('team.kind'), cell: ({ team }) => team },
          {
            label: t('request.field.message'),
            cell: ({ message }) => message !== null && { text: message, muted: true },
          },
          {
            label: t('request.asked'),
            sort: 'createdAt',
            cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
          },
          { label: t('request.field.state'), cell: (request) => stateBadge(context, request) },
        ],
        actions: ({ actions }) => actions,
        empty: t('request.empty'),
      });
      return { title: t('request.plural'), main: [list] };
    }),

    page('/join-requests/:id', access.seeRequest, async (context, request) => {
      const { t } = context;
      const [{ applicant, team, actions }] = (await nameRequests(services, context, [request])) as [NamedRequest];
      const actors = byId(await people.getByIds(request.history.flatMap(({ actorId }) => actorId ?? [])));
      const facts = factsCard({
        text: request.message,
        facts: [
          [t('team.field.personId'), applicant],
          [t('team.kind'), team],
          [t('request.field.reason'), request.reason !== null && { text: request.reason }],
        ],
      });
      const history = listCard({
        title: t('audit.history'),
        empty: t('audit.empty'),
        items: request.history.map((step) => ({
          title: { text: t(`request.state.${step.state}`) },
          details: [
            step.actorId !== null && personCell(context, actors.get(step.actorId)),
            { text: context.dateTime(step.at), muted: true },
          ],
        })),
      });
      return {
        title: t('request.title'),
        parent: { text: t('request.plural'), href: '/join-requests' },
        badges: [stateBadge(context, request)],
        actions,
        main: [facts],
        aside: [history],
      };
    }),
  ];
}
