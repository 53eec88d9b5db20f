import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import type { IdentityService } from '../contracts/identity.ts';
import { addressesOf, type Person, sharedAddressProved } from '../contracts/people.ts';
import { expectCanSignIn } from './can-sign-in.ts';
import type { Dependencies } from './dependencies.ts';
import { linkBox } from './link-box.ts';

type UseCases = Pick<
  IdentityService,
  | 'issuePasswordLink'
  | 'redeemPasswordLink'
  | 'redeemSignInLink'
  | 'redeemSignUpLink'
  | 'redeemAddressLink'
  | 'issueSetupLink'
  | 'redeemSetupLink'
  | 'checkLink'
>;

/** Using the links that prove who someone is. */
export function linkUseCases(
  dependencies: Dependencies,
  identity: Pick<IdentityService, 'setPassword' | 'startSession'>,
): UseCases {
  const { links, people, organisation, audit, events, unitOfWork } = dependencies;
  const { issue, look, useUp } = linkBox(dependencies);

  /** A link that was mailed to an address is void once the address is no longer the person's. */
  async function holderOf(purpose: 'password' | 'signIn', secret: string): Promise<Id> {
    const { personId, claims } = await useUp(purpose, secret);
    const person: Person | undefined = personId === null ? undefined : await people.find(personId);
    if (!person || (claims.email && !addressesOf(person).includes(claims.email)))
      throw new RuleViolation('identity.linkInvalid');
    return person.id;
  }

  return {
    checkLink: async (purpose, secret) => (await look(purpose, secret)).claims,
    issueSetupLink: () => unitOfWork(() => issue('setup', null)),

    redeemSetupLink: (secret) =>
      unitOfWork(async () => {
        const { secretHash } = await look('setup', secret);
        const taken = await links.takeAll(['setup'], null);
        if (!taken.some((link) => link.secretHash === secretHash)) throw new RuleViolation('identity.linkInvalid');
      }),

    issuePasswordLink: (actorId, personId) =>
      unitOfWork(async () => {
        await expectCanSignIn(dependencies, personId);
        await links.takeAll(['password', 'reset'], personId);
        await audit.record({ actorId, action: 'person.passwordLinkIssued', subjectId: personId });
        return issue('password', personId, actorId === null ? {} : { issuerId: actorId, personId });
      }),

    redeemPasswordLink: (secret, input, device) =>
      unitOfWork(async () => {
        const personId = await holderOf('password', secret);
        await identity.setPassword(personId, personId, input);
        return identity.startSession(personId, device);
      }),

    redeemSignInLink: (secret, device) =>
      unitOfWork(async () => identity.startSession(await holderOf('signIn', secret), device)),

    redeemSignUpLink: (secret, input, device) =>
      unitOfWork(async () => {
        const { claims } = await useUp('signUp', secret);
        if (!(await organisation.get()).signUpOpen) throw new RuleViolation('identity.signUpIsClosed');
        const { id } = await people.register(claims as Pick<Person, 'name' | 'email' | 'language'>);
        await identity.setPassword(id, id, input);
        return identity.startSession(id, device);
      }),

    async redeemAddressLink(personId, secret) {
      const isOthers = await unitOfWork(async () => {
        const link = await useUp('address', secret);
        // Otherwise anyone could get a stranger's address onto their own account by a careless click.
        if (link.personId !== personId) throw new RuleViolation('identity.linkInvalid');
        const owner = await people.findByEmail(link.claims.email ?? '');
        if (owner && owner.id !== personId) await events.publish(sharedAddressProved, { personId, ownerId: owner.id });
        else await people.addVerifiedAddress(personId, link.claims.email ?? '');
        return owner !== undefined && owner.id !== personId;
      });
      // Outside the unit, so that the request to merge the two records is kept.
      if (isOthers) throw new RuleViolation('person.emailTaken', { field: 'email' });
    },
  };
}
