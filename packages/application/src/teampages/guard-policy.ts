import type { GuardedTeamPages, TeamPagesService } from '../contracts/teampages.ts';
import { ifKnown } from '../kernel/index.ts';
import { teamPagesPolicy } from './policy.ts';

export const guardTeamPages = (pages: TeamPagesService): GuardedTeamPages => ({
  ...pages,
  seenBy: (actor) => ({
    async get(id) {
      const page = ifKnown('team', id, await pages.get(id), ({ teamId }) => teamPagesPolicy.see(actor, teamId));
      return teamPagesPolicy.seeResources(actor, page.teamId) ? page : { ...page, resources: [] };
    },
  }),
});
