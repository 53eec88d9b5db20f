import type { GuardedWorkspace, NewLink, TeamLink } from '@guildhall/application/contracts/workspace';
import { workspacePolicy } from '@guildhall/application/workspace';
import type { Actor, Id } from '@guildhall/domain/kernel';

/** An Admin's link counts at once. Anyone else must own what they link, or wait for an Admin. */
export const linkAs = (workspace: GuardedWorkspace, actor: Actor, teamId: Id, input: NewLink): Promise<TeamLink> =>
  workspacePolicy.manage(actor)
    ? workspace.link(actor.id, teamId, input)
    : workspace.requestLink(actor.id, teamId, input);
