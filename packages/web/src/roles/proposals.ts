import { allRows, byId } from '@guildhall/application/kernel';
import { rolesPolicy } from '@guildhall/application/roles';
import { action, listCard, type PageContext, type PageRoute, personCell, post, type View } from '../kernel/index.ts';
import type { RolesAccess, Services } from './access.ts';
import { keyholderWarning } from './keyholders.ts';

/** Nothing, while no grant waits. */
export async function proposalCards(context: PageContext, services: Services): Promise<View[]> {
  const { people, roles } = services;
  const { t, day, actor } = context;
  const waiting = await allRows((paging) => roles.listProposals(paging));
  if (waiting.length === 0) return [];
  const named = byId(await people.getByIds(waiting.flatMap(({ personId, proposerId }) => [personId, proposerId])));
  const warnings = await Promise.all(waiting.map(({ personId }) => keyholderWarning(context, services, personId)));
  const items = waiting.map(({ id, personId, proposerId, role, startsAt, endsAt, reason }, index) => ({
    title: personCell(context, named.get(personId)),
    details: [
      { text: t(`person.role.${role}`), badge: 'yellow' } as const,
      startsAt !== null && { text: t('role.since', { start: day(startsAt) }), muted: true },
      endsAt !== null && { text: t('role.until', { end: day(endsAt) }), muted: true },
      { text: t('role.proposedBy', { name: personCell(context, named.get(proposerId)).text }), muted: true },
      reason !== null && { text: reason },
      warnings[index] !== undefined && { text: warnings[index] },
    ],
    actions: rolesPolicy.manageRole(actor, role)
      ? [
          ![personId, proposerId].includes(actor.id) &&
            post(t('role.approve'), `/roles/proposals/${id}/approve`, { tone: 'primary' }),
          post(t(proposerId === actor.id ? 'role.withdraw' : 'role.decline'), `/roles/proposals/${id}/decline`),
        ]
      : [],
  }));
  return [listCard({ title: t('role.proposals'), items, empty: '' })];
}

export function proposalActions({ roles }: Services, access: RolesAccess): PageRoute[] {
  return [
    action('/roles/proposals/:id/approve', access.approve, async ({ actor, t }, { id }) =>
      t('role.granted', { name: (await roles.approveProposal(actor.id, id)).name }),
    ),
    action('/roles/proposals/:id/decline', access.decline, ({ actor, t }, { id }) =>
      roles.declineProposal(actor.id, id).then(() => t('role.droppedNotice')),
    ),
  ];
}
