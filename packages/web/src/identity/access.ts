import type { Credential, IdentityService } from '@guildhall/application/contracts/identity';
import type { MailService } from '@guildhall/application/contracts/mail';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService, Person } from '@guildhall/application/contracts/people';
import type { RolesService } from '@guildhall/application/contracts/roles';
import type { SsoService } from '@guildhall/application/contracts/sso';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { identityPolicy } from '@guildhall/application/identity';
import { type Actor, type Id, RuleViolation } from '@guildhall/domain/kernel';
import { type Access, allow, guard, orNotFound, ownGuard } from '../kernel/index.ts';

export interface Services {
  readonly identity: IdentityService;
  readonly mail: MailService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  readonly sso: SsoService;
  readonly teams: GuardedTeams;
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

export async function mayHoldLink(
  { identity, people, roles }: Services,
  actor: Pick<Actor, 'roles' | 'coordinatedTeamIds'>,
  id: Id,
): Promise<boolean> {
  return identityPolicy.issuePasswordLink(actor, {
    roles: await roles.heldOrDue(id),
    hasAccount: await identity.hasAccount(id),
    entrustments: await people.entrustmentsOf(id),
  });
}

/** What a link claims. One that was handed to its maker works only while they could still make it. */
export async function checkLink(
  services: Services,
  ...link: Parameters<IdentityService['checkLink']>
): Promise<Readonly<Record<string, string>>> {
  const { identity, people, roles, teams } = services;
  const claims = await identity.checkLink(...link);
  const { issuerId, personId } = claims;
  if (!issuerId || !personId) return claims;
  const issuer = { ...(await teams.standingOf(issuerId)), roles: await roles.heldBy(issuerId) };
  const stands = (await people.available([issuerId])).length > 0 && (await mayHoldLink(services, issuer, personId));
  if (!stands) throw new RuleViolation('identity.linkInvalid');
  return claims;
}

export function identityAccess(services: Services): IdentityAccess {
  const { identity, organisation, people } = services;
  return {
    ownCredential: ownGuard(async (actor, { id }) => {
      const credential = await identity.getCredential(id);
      orNotFound(identityPolicy.revoke(actor, credential), 'credential', id);
      return credential;
    }),
    issueLink: guard((_actor, { id }) => people.get(id)).and((actor, { id }) => mayHoldLink(services, actor, id)),
    invite: guard((actor, { id }) => {
      allow(identityPolicy.invite(actor));
      return people.get(id);
    }),
    signUpOpen: {
      needsSignIn: false,
      admit: async () => allow((await organisation.get()).signUpOpen, 'identity.signUpIsClosed'),
    },
    holds: (purpose) => ({
      needsSignIn: false,
      beforeFactor: true,
      admit: (_actor, { secret }) => checkLink(services, purpose, secret),
    }),
  };
}

export const passwordLinkUrl = (baseUrl: URL, secret: string): string => new URL(`/password/${secret}`, baseUrl).href;
