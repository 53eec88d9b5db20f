import { hasExpired, type Link, type LinkPurpose, linkLifetimes } from '@guildhall/domain/identity';
import { type Id, RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import type { IssuedLink } from '../contracts/identity.ts';
import type { Dependencies } from './dependencies.ts';

interface LinkBox {
  issue(purpose: LinkPurpose, personId: Id | null, claims?: Link['claims']): Promise<IssuedLink>;
  /** Throws unless the link would work. Looking does not use it up, so a mail scanner does no harm. */
  look(purpose: LinkPurpose, secret: string): Promise<Link>;
  /** Of several who use one link at once, one gets it. */
  useUp(purpose: LinkPurpose, secret: string): Promise<Link>;
}

export function linkBox({ links, secrets, clock }: Dependencies): LinkBox {
  function expectValid(purpose: LinkPurpose, link: Link | undefined): Link {
    // A reset link is a password link with a shorter life.
    const serves = link?.purpose === purpose || (link?.purpose === 'reset' && purpose === 'password');
    if (!link || !serves || hasExpired(link, clock.now())) throw new RuleViolation('identity.linkInvalid');
    return link;
  }

  return {
    async issue(purpose, personId, claims = {}) {
      const secret = secrets.generate();
      const expiresAt = secondsAfter(clock.now(), linkLifetimes[purpose]);
      await links.insert({ secretHash: secrets.digest(secret), purpose, personId, claims, expiresAt });
      return { secret, expiresAt };
    },
    look: async (purpose, secret) => expectValid(purpose, await links.find(secrets.digest(secret))),
    useUp: async (purpose, secret) => expectValid(purpose, await links.take(secrets.digest(secret))),
  };
}
