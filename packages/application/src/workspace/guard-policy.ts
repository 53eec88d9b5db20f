import type { GuardedWorkspace, WorkspaceService } from '../contracts/workspace.ts';
import { ifKnown } from '../kernel/index.ts';
import { workspacePolicy } from './policy.ts';

const { manageLinks, seeLinks } = workspacePolicy;

export const guardWorkspace = (workspace: WorkspaceService): GuardedWorkspace => ({
  ...workspace,
  seenBy: (actor) => ({
    getLink: async (id) => ifKnown('link', id, await workspace.getLink(id), ({ teamId }) => manageLinks(actor, teamId)),

    async linksOf(teamId) {
      const links = seeLinks(actor, teamId) ? await workspace.linksOf(teamId) : [];
      return links.filter((link) => link.resource !== null || manageLinks(actor, link.teamId));
    },
  }),
});
