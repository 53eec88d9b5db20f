import type { Credential, IdentityService } from '@guildhall/application/contracts/identity';
import type { MailService } from '@guildhall/application/contracts/mail';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService, Person } from '@guildhall/application/contracts/people';
import type { RolesService } from '@guildhall/application/contracts/roles';
import { identityPolicy } from '@guildhall/application/identity';
import type { Actor } from '@guildhall/domain/kernel';
import { type Access, allow, guard, orNotFound, ownGuard } from '../kernel/index.ts';

export interface Services {
  readonly identity: IdentityService;
  readonly mail: MailService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly roles: RolesService;
}

export interface IdentityAccess {
  readonly ownCredential: Access<Credential>;
  readonly issueLink: Access<Person>;
  readonly invite: Access<Person>;
  readonly signUpOpen: Access<void, Actor | undefined>;
  /** Whoever has a link of this kind that still works. The subject is what the link claims. */
  holds(
    purpose: Parameters<IdentityService['checkLink']>[0],
  ): Access<Readonly<Record<string, string>>, Actor | undefined>;
}

export function identityAccess({ identity, organisation, people, roles }: Services): IdentityAccess {
  return {
    ownCredential: ownGuard(async (actor, { id }) => {
      const credential = await identity.getCredential(id);
      orNotFound(identityPolicy.revoke(actor, credential), 'credential', id);
      return credential;
    }),
    issueLink: guard((_actor, { id }) => people.get(id)).and(async (actor, { id }) =>
      identityPolicy.issuePasswordLink(actor, {
        roles: await roles.heldOrDue(id),
        hasAccount: await identity.hasAccount(id),
      }),
    ),
    invite: guard((actor, { id }) => {
      allow(identityPolicy.invite(actor));
      return people.get(id);
    }),
    signUpOpen: {
      needsSignIn: false,
      admit: async () => allow((await organisation.get()).signUpOpen, 'identity.signUpIsClosed'),
    },
    holds: (purpose) => ({ needsSignIn: false, admit: (_actor, { secret }) => identity.checkLink(purpose, secret) }),
  };
}

export const passwordLinkUrl = (baseUrl: URL, secret: string): string => new URL(`/password/${secret}`, baseUrl).href;
