import type { IdentityService } from '@guildhall/application/contracts/identity';
import type { OnboardingService } from '@guildhall/application/contracts/onboarding';
import type { RolesService } from '@guildhall/application/contracts/roles';
import type { Actor, Id, Role } from '@guildhall/domain/kernel';
import type { Authenticate } from '../kernel/index.ts';

interface Services {
  readonly identity: IdentityService;
  readonly onboarding: OnboardingService;
  readonly roles: RolesService;
}

type InTeams = (id: Id, roles: readonly Role[]) => Promise<Actor>;

/** Builds the actor afresh for every request, from the stores, so that a lost role or team counts at once. */
export function authenticator({ identity, onboarding, roles }: Services, inTeams: InTeams): Authenticate {
  return async (secret) => {
    const credential = await identity.authenticate(secret);
    if (!credential) return undefined;
    const { id, personId } = credential;
    const actor = await inTeams(personId, await roles.heldBy(personId));
    if (await onboarding.isAdmitted(personId)) return { credentialId: id, actor };
    // With no roles and no teams, no policy can grant anything even if a route forgets to ask about admission.
    return { credentialId: id, actor: { ...actor, admitted: false, roles: [], teamIds: [], coordinatedTeamIds: [] } };
  };
}
