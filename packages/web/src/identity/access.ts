import type { Credential, IdentityService } from '@guildhall/application/contracts/identity';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService, Person } from '@guildhall/application/contracts/people';
import type { RolesService } from '@guildhall/application/contracts/roles';
import { identityPolicy } from '@guildhall/application/identity';
import { type Access, guard, orNotFound } from '../kernel/index.ts';

export interface Services {
  readonly identity: IdentityService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly roles: RolesService;
}

export interface IdentityAccess {
  readonly ownCredential: Access<Credential>;
  readonly issueLink: Access<Person>;
  readonly holdsLink: Access<void, undefined>;
}

export function identityAccess({ identity, people, roles }: Services): IdentityAccess {
  return {
    ownCredential: guard(async (actor, { id }) => {
      const credential = await identity.getCredential(id);
      orNotFound(identityPolicy.revoke(actor, credential), 'credential', id);
      return credential;
    }),
    issueLink: guard((_actor, { id }) => people.get(id)).and(async (actor, { id }) =>
      identityPolicy.issuePasswordLink(actor, await roles.heldOrDue(id)),
    ),
    holdsLink: { needsSignIn: false, admit: (_actor, { secret }) => identity.checkLink('password', secret) },
  };
}

export const passwordLinkUrl = (baseUrl: URL, secret: string): string => new URL(`/password/${secret}`, baseUrl).href;
