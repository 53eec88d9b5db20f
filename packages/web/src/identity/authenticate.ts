import type { IdentityService } from '@guildhall/application/contracts/identity';
import type { RolesService } from '@guildhall/application/contracts/roles';
import type { Actor, Id, Role } from '@guildhall/domain/kernel';
import type { Authenticate } from '../kernel/index.ts';

interface Services {
  readonly identity: IdentityService;
  readonly roles: RolesService;
}

type InTeams = (id: Id, roles: readonly Role[]) => Promise<Actor>;

/** Builds the actor afresh for every request, from the stores, so that a lost role or team counts at once. */
export function authenticator({ identity, roles }: Services, inTeams: InTeams): Authenticate {
  return async (secret) => {
    const credential = await identity.authenticate(secret);
    if (!credential) return undefined;
    const { id, personId } = credential;
    return { credentialId: id, actor: await inTeams(personId, await roles.heldBy(personId)) };
  };
}
