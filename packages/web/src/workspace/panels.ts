import { workspacePolicy } from '@guildhall/application/workspace';
import { listCard, modal, type Panel } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { accountState, addressAtGoogle, home, levelCell, problemText } from './cells.ts';

export function workspacePanels({ workspace }: Services): Panel[] {
  const { manage, manageLinks, seeAccount } = workspacePolicy;
  return [
    {
      slot: 'team',
      order: 60,
      async load(context, teamId) {
        const { t, actor } = context;
        if (!(await workspace.isConnected())) return undefined;
        const [links, manages] = [await workspace.seenBy(actor).linksOf(teamId), manageLinks(actor, teamId)];
        if (links.length === 0 && !manages) return undefined;
        const items = links.map((link) => {
          const [{ id, kind, asked, resource }, isOwn] = [link, link.teamId === teamId];
          const name = resource?.name ?? (kind === 'group' ? asked : t('workspace.driveItem'));
          const href = resource && (manage(actor) ? `${home}/resources/${resource.id}` : addressAtGoogle(resource));
          const unlink = modal(t('workspace.unlinkNamed', { name }), `${home}/links/${id}/delete`, {
            icon: 'unlink',
            iconOnly: true,
          });
          return {
            title: { text: name, href: href ?? undefined },
            details: [
              resource
                ? { text: resource.address ?? t(`workspace.shape.${resource.shape}`), muted: true }
                : { text: t('workspace.awaitsApproval'), badge: 'yellow' as const },
              levelCell(context, link),
              !isOwn && { text: t('workspace.fromDepartment'), muted: true },
              manages && resource?.problem && { text: problemText(context, resource.problem), muted: true },
            ],
            actions: [manages && isOwn && unlink],
          };
        });
        return listCard({
          title: t('workspace.atGoogle'),
          actions: [
            manages && modal(t('workspace.shape.group'), `/teams/${teamId}/google-group`, { icon: 'plus' }),
            manages && modal(t('workspace.field.driveMode'), `/teams/${teamId}/google-drive`, { icon: 'plus' }),
          ],
          items,
          empty: t('workspace.noLinks'),
        });
      },
    },
    {
      slot: 'personAside',
      order: 60,
      async load(context, personId) {
        if (!seeAccount(context.actor, personId) || !(await workspace.isConnected())) return undefined;
        const items = (await workspace.listAccounts({ personId })).rows.map((account) => ({
          title: { text: account.address, href: manage(context.actor) ? `${home}/accounts/${account.id}` : undefined },
          details: [accountState(context, account)],
        }));
        return items.length > 0 ? listCard({ title: context.t('workspace.account'), items, empty: '' }) : undefined;
      },
    },
  ];
}
