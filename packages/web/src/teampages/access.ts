import type { GuardedTeamPages, PublicPage, TeamPage } from '@guildhall/application/contracts/teampages';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { teamPagesPolicy } from '@guildhall/application/teampages';
import { type Access, guard } from '../kernel/index.ts';

export interface Services {
  readonly teampages: GuardedTeamPages;
  readonly teams: GuardedTeams;
}

export interface TeamPagesAccess extends Record<'see' | 'edit', Access<TeamPage>> {
  readonly visit: Access<PublicPage, undefined>;
}

export function teamPagesAccess({ teampages }: Services): TeamPagesAccess {
  const see = guard((actor, { id }) => teampages.seenBy(actor).get(id));
  return {
    see,
    edit: see.and((actor, { teamId }) => teamPagesPolicy.edit(actor, teamId)),
    visit: { needsSignIn: false, admit: (_actor, { id }) => teampages.getPublic(id) },
  };
}
