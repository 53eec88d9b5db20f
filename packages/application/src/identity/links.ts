import { hasExpired, type Link, type LinkPurpose, linkSeconds } from '@guildhall/domain/identity';
import { type Id, RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import type { IdentityService, IssuedLink } from '../contracts/identity.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<
  IdentityService,
  'issuePasswordLink' | 'redeemPasswordLink' | 'issueSetupLink' | 'redeemSetupLink' | 'checkLink'
>;

export function linkUseCases(
  { links, secrets, people, audit, clock, unitOfWork }: Dependencies,
  identity: Pick<IdentityService, 'setPassword' | 'startSession'>,
): UseCases {
  async function issue(purpose: LinkPurpose, personId: Id | null): Promise<IssuedLink> {
    const secret = secrets.generate();
    const expiresAt = secondsAfter(clock.now(), linkSeconds);
    await links.insert({ secretHash: secrets.digest(secret), purpose, personId, expiresAt });
    return { secret, expiresAt };
  }

  async function look(purpose: LinkPurpose, secret: string): Promise<Link> {
    const link = await links.find(secrets.digest(secret));
    if (link?.purpose !== purpose || hasExpired(link, clock.now())) throw new RuleViolation('identity.linkInvalid');
    return link;
  }

  async function useUp(purpose: LinkPurpose, secret: string): Promise<Link> {
    const link = await look(purpose, secret);
    const taken = await links.takeAll(purpose, link.personId);
    if (!taken.some(({ secretHash }) => secretHash === link.secretHash))
      throw new RuleViolation('identity.linkInvalid');
    return link;
  }

  return {
    checkLink: async (purpose, secret) => void (await look(purpose, secret)),
    issueSetupLink: () => unitOfWork(() => issue('setup', null)),
    redeemSetupLink: (secret) => unitOfWork(async () => void (await useUp('setup', secret))),

    issuePasswordLink: (actorId, personId) =>
      unitOfWork(async () => {
        await people.expectActive([personId], 'personId');
        await links.takeAll('password', personId);
        await audit.record({ actorId, action: 'person.passwordLinkIssued', subjectId: personId });
        return issue('password', personId);
      }),

    redeemPasswordLink: (secret, input, device) =>
      unitOfWork(async () => {
        const { personId } = await useUp('password', secret);
        if (personId === null) throw new RuleViolation('identity.linkInvalid');
        await identity.setPassword(personId, personId, input);
        return identity.startSession(personId, device);
      }),
  };
}
