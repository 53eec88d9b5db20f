import {
  type Member,
  memberQuery,
  type Team,
  teamQuery,
  team as teamSchema,
} from '@guildhall/application/contracts/teams';
import { byId } from '@guildhall/application/kernel';
import { teamsPolicy } from '@guildhall/application/teams';
import {
  type Action,
  choiceFilter,
  factsCard,
  grid,
  link,
  type Maybe,
  members,
  modal,
  type PageContext,
  type PageRoute,
  page,
  post,
  teamCell,
  type View,
} from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';
import { joiningBadge } from './cells.ts';

export function teamPages({ teams }: Services, access: TeamsAccess): PageRoute[] {
  async function departmentsOf(
    { actor }: PageContext,
    rows: readonly Team[],
  ): Promise<ReadonlyMap<string | null, Team>> {
    return byId(await teams.seenBy(actor).getByIds(rows.flatMap(({ parentId }) => parentId ?? [])));
  }

  async function joinAction({ t, actor }: PageContext, { id, joining }: Team): Promise<Maybe<Action>> {
    if (actor.teamIds.includes(id))
      return modal(t('team.leave'), `/teams/${id}/members/${actor.id}/remove`, { icon: 'door-exit' });
    const look = { icon: 'user-plus', tone: 'primary' } as const;
    if (joining !== 'onRequest') return joining === 'open' && post(t('team.join'), `/teams/${id}/join`, look);
    const [pending] = (await teams.seenBy(actor).listRequests({ teamId: id, personId: actor.id, state: 'pending' }))
      .rows;
    return pending
      ? link(t('request.yours'), `/join-requests/${pending.id}`, { icon: 'clock' })
      : modal(t('request.new'), `/teams/${id}/ask`, look);
  }

  async function actionsOn(context: PageContext, team: Team): Promise<Maybe<Action>[]> {
    const { t, actor } = context;
    const { id, parentId, deletedAt } = team;
    if (team.system) return [];
    if (deletedAt !== null) return [post(t('form.restore'), `/teams/${id}/restore`, { icon: 'restore' })];
    const manages = teamsPolicy.manage(actor, id);
    return [
      await joinAction(context, team),
      manages && modal(t('team.addMember'), `/teams/${id}/members/new`, { icon: 'plus' }),
      manages && modal(t('form.edit'), `/teams/${id}/edit`, { icon: 'pencil' }),
      teamsPolicy.manageUnder(actor, parentId) &&
        modal(t('form.delete'), `/teams/${id}/delete`, { icon: 'trash', tone: 'danger' }),
    ];
  }

  function roster(context: PageContext, team: Team): Promise<View> {
    const { t, actor } = context;
    const manage = ({ id, name }: Member): Action[] => [
      modal(t('team.changeRoleOf', { name }), `/teams/${team.id}/members/${id}/edit`, {
        icon: 'pencil',
        iconOnly: true,
      }),
      modal(t('team.removeTitle', { name }), `/teams/${team.id}/members/${id}/remove`, {
        icon: 'user-minus',
        iconOnly: true,
      }),
    ];
    return grid(context, {
      title: t('team.members'),
      schema: memberQuery,
      defaults: { sort: 'role' },
      filters: { role: false },
      load: (query) => teams.seenBy(actor).members(team.id, query),
      columns: [
        {
          label: t('person.field.name'),
          sort: 'name',
          cell: ({ id, name }) => ({ text: name, href: `/people/${id}`, avatar: true }),
        },
        {
          label: t('team.field.role'),
          sort: 'role',
          cell: ({ role }) => ({
            text: t(`team.role.${role}`),
            ...(role === 'coordinator' ? { badge: 'primary' } : { muted: true }),
          }),
        },
        {
          label: t('team.field.joinedAt'),
          sort: 'joinedAt',
          cell: ({ joinedAt }) => ({ text: context.day(joinedAt), muted: true }),
        },
      ],
      actions: team.deletedAt === null && !team.system && teamsPolicy.manage(actor, team.id) ? manage : undefined,
      empty: t('team.noMembers'),
    });
  }

  return [
    page('/teams', members, async (context) => {
      const { t, actor } = context;
      const list = await grid(context, {
        schema: teamQuery,
        filters: {
          level: choiceFilter(context, 'team', 'level', ['department', 'subTeam', 'system']),
          joining: choiceFilter(context, 'team', 'joining', teamSchema.shape.joining.options),
          deleted: teamsPolicy.manageAll(actor) && {
            ...choiceFilter(context, 'team', 'deleted', ['true']),
            any: t('team.deleted.false'),
          },
          memberId: false,
          parentId: false,
        },
        async load(query) {
          const { total, rows } = await access.list(actor, query);
          const departments = await departmentsOf(context, rows);
          return { total, rows: rows.map((team) => ({ ...team, department: departments.get(team.parentId) })) };
        },
        columns: [
          {
            label: t('team.field.name'),
            sort: 'name',
            cell: (team) => [
              teamCell(context, team),
              actor.teamIds.includes(team.id) && { text: t('team.yours'), badge: 'yellow' },
            ],
          },
          {
            label: t('team.field.parentId'),
            cell: ({ department }) => department && { ...teamCell(context, department), muted: true },
          },
          {
            label: t('team.members'),
            cell: ({ memberCount }) => ({ text: t('team.memberCount', { count: memberCount }), muted: true }),
          },
          { label: t('team.field.joining'), cell: (team) => joiningBadge(context, team) },
        ],
        empty: t(teamsPolicy.manageAll(actor) ? 'team.empty' : 'team.emptyForMember'),
      });
      const add = teamsPolicy.manageAll(actor) && modal(t('team.new'), '/teams/new', { icon: 'plus', tone: 'primary' });
      return { title: t('team.plural'), actions: [add], main: [list] };
    }),

    page('/teams/:id', access.see, async (context, team) => {
      const { t, actor, panels } = context;
      const [departments, actions, list, own, aside, history] = await Promise.all([
        departmentsOf(context, [team]),
        actionsOn(context, team),
        roster(context, team),
        team.deletedAt === null ? panels('teamMain', team.id) : [],
        team.deletedAt === null ? panels('team', team.id) : [],
        teamsPolicy.manage(actor, team.id) && !team.system ? panels('history', team.id) : [],
      ]);
      const department = departments.get(team.parentId);
      const about = factsCard({
        text: team.system ? t('team.keptBySite') : team.description,
        facts: [
          [t('team.field.joining'), joiningBadge(context, team)],
          [t('team.field.parentId'), department && teamCell(context, department)],
        ],
      });
      return {
        title: teamCell(context, team).text,
        parent: { text: t('team.plural'), href: '/teams' },
        badges: [team.deletedAt !== null && { text: t('team.deleted.true'), badge: 'secondary' }],
        actions,
        main: [about, ...own, list],
        aside: [...aside, ...history],
      };
    }),
  ];
}
