import { type Assignment, assignment } from '@guildhall/application/contracts/roles';
import { rolesPolicy } from '@guildhall/application/roles';
import {
  type Action,
  type Cell,
  choiceFilter,
  grid,
  listCard,
  type Maybe,
  modal,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
} from '../kernel/index.ts';
import type { RolesAccess, Services } from './access.ts';
import { proposalCards } from './proposals.ts';

const tones = { current: 'green', upcoming: 'yellow', ended: 'secondary' } as const;

const phaseBadge = ({ t }: PageContext, { phase }: Assignment): Cell => ({
  text: t(`role.phase.${phase}`),
  badge: tones[phase],
});

function term({ t, day }: PageContext, { startsAt, endsAt }: Assignment): Cell {
  const text = endsAt === null ? t('role.since', { start: day(startsAt) }) : `${day(startsAt)} – ${day(endsAt)}`;
  return { text, muted: true };
}

const endAction = ({ t, actor }: PageContext, { id, role, phase }: Assignment): Maybe<Action> =>
  phase !== 'ended' &&
  rolesPolicy.manageRole(actor, role) &&
  modal(t('role.end'), `/roles/${id}/end`, { tone: 'danger' });

export function rolesPage(services: Services, access: RolesAccess): PageRoute {
  const { roles } = services;
  return page('/roles', access.manage, async (context) => {
    const { t } = context;
    const assignments = await grid(context, {
      schema: access.schemas.assignmentQuery,
      filters: {
        role: choiceFilter(context, 'person', 'role', await access.rolesOn()),
        phase: choiceFilter(context, 'role', 'phase', assignment.shape.phase.options),
        personId: false,
      },
      load: (query) => roles.list(query),
      columns: [
        {
          label: t('role.field.personId'),
          sort: 'name',
          cell: ({ name, personId }) => ({ text: name, href: `/people/${personId}`, avatar: true }),
        },
        { label: t('role.field.role'), sort: 'role', cell: ({ role }) => ({ text: t(`person.role.${role}`) }) },
        { label: t('role.term'), sort: 'startsAt', cell: (row) => term(context, row) },
        { label: t('role.field.phase'), cell: (row) => phaseBadge(context, row) },
      ],
      actions: (row) => [endAction(context, row)],
      empty: t('role.empty'),
    });
    return {
      title: t('role.plural'),
      actions: [modal(t('role.grant'), '/roles/new', { icon: 'plus', tone: 'primary' })],
      main: [...(await proposalCards(context, services)), assignments],
    };
  });
}

/** Every member may see who holds a role now. Past and future terms are for those who manage roles. */
export function rolesPanel({ roles }: Services): Panel {
  return {
    slot: 'personAside',
    order: 20,
    async load(context, personId) {
      const { t, actor } = context;
      const manages = rolesPolicy.manage(actor);
      const { rows } = await roles.list({
        personId,
        phase: manages ? undefined : 'current',
        sort: 'startsAt',
        order: 'desc',
      });
      if (rows.length === 0 && !manages) return undefined;
      return listCard({
        title: t('role.plural'),
        empty: t('role.noneHeld'),
        actions: [manages && modal(t('role.grant'), `/roles/new?personId=${personId}`, { icon: 'plus' })],
        items: rows.map((row) => ({
          title: { text: t(`person.role.${row.role}`) },
          details: [term(context, row), row.phase !== 'current' && phaseBadge(context, row)],
          actions: [endAction(context, row)],
        })),
      });
    },
  };
}
