import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedTeams, Team } from '@guildhall/application/contracts/teams';
import type {
  GuardedWorkspace,
  LinkedResource,
  TeamLink,
  WorkspaceAccount,
} from '@guildhall/application/contracts/workspace';
import { workspacePolicy } from '@guildhall/application/workspace';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly people: PeopleService;
  readonly teams: GuardedTeams;
  readonly workspace: GuardedWorkspace;
}

export interface WorkspaceAccess {
  readonly admin: Access<void>;
  readonly resource: Access<LinkedResource>;
  readonly account: Access<WorkspaceAccount>;
  readonly team: Access<Team>;
  readonly teamToLink: Access<Team>;
  readonly link: Access<TeamLink>;
  readonly request: Access<TeamLink>;
}

export function workspaceAccess({ teams, workspace }: Services): WorkspaceAccess {
  const { manage, manageLinks } = workspacePolicy;
  const forAdmins = <Subject>(load: (id: string) => Promise<Subject>): Access<Subject> =>
    guard((actor, { id }) => {
      allow(manage(actor));
      return load(id);
    });
  const team = guard((actor, { id }) => teams.seenBy(actor).get(id));
  const link = guard((actor, { id }) => workspace.seenBy(actor).getLink(id));
  return {
    admin: when(manage),
    resource: forAdmins((id) => workspace.getResource(id)),
    account: forAdmins((id) => workspace.getAccount(id)),
    team,
    teamToLink: team.and((actor, { id }) => manageLinks(actor, id)),
    link,
    request: link.and(manage),
  };
}
