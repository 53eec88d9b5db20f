import type { Challenge } from '@guildhall/domain/factors';
import { RuleViolation } from '@guildhall/domain/kernel';
import { type Address, type FactorsService, passkeyAnswer, takesPasskeys } from '../contracts/factors.ts';
import { isActive } from '../contracts/people.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { challenge, enrol, renewTries } from './keeping.ts';

type UseCases = Pick<FactorsService, 'beginPasskey' | 'addPasskey' | 'beginSignIn' | 'signIn'>;

function expectFit(site: Address): void {
  if (!takesPasskeys(site)) throw new RuleViolation('factor.needsHostName');
}

export function passkeyUseCases(dependencies: Dependencies): UseCases {
  const { factors, challenges, passkeys, identity, organisation, people, clock, unitOfWork } = dependencies;

  /** Reads an answer, and uses up the challenge that it claims to meet. */
  async function take(
    input: unknown,
    { purpose, personId }: Pick<Challenge, 'purpose' | 'personId'>,
  ): Promise<Record<'answer' | 'keyId' | 'challenge', string>> {
    const { answer } = parse(passkeyAnswer, input);
    const claims = passkeys.claimsOf(answer);
    if (!claims) throw new RuleViolation('factor.passkeyRefused');
    const set = await challenges.take(claims.challenge);
    if (set?.purpose !== purpose || set.personId !== personId || set.expiresAt <= clock.now())
      throw new RuleViolation('factor.lapsed');
    return { answer, ...claims };
  }

  return {
    async beginPasskey(personId, site) {
      expectFit(site);
      const known = (await factors.ofPerson(personId)).flatMap(({ keyId }) => keyId ?? []);
      const { protocol, hostname, origin } = site;
      const named = { protocol, hostname, origin, name: (await organisation.get()).name };
      const options = await passkeys.creationOptions(named, await people.get(personId), known);
      await challenge(dependencies, { id: options.challenge, purpose: 'passkey', personId });
      return options;
    },

    addPasskey: (owner, site, label, input) =>
      unitOfWork(async () => {
        const met = await take(input, { purpose: 'passkey', personId: owner.personId });
        const key = await passkeys.register(site, met.answer, met.challenge);
        if (!key) throw new RuleViolation('factor.passkeyRefused');
        return enrol(dependencies, owner, { kind: 'passkey', label, ...key });
      }),

    async beginSignIn(site) {
      expectFit(site);
      const options = await passkeys.requestOptions(site);
      await challenge(dependencies, { id: options.challenge, purpose: 'signIn', personId: null });
      return options;
    },

    signIn: (site, input, device) =>
      unitOfWork(async () => {
        const met = await take(input, { purpose: 'signIn', personId: null });
        const [known] = await factors.withKeyId(met.keyId);
        const counter = known && (await passkeys.verify(site, met.answer, met.challenge, known));
        const person = known && (await people.find(known.personId));
        if (!known || counter === undefined || !person) throw new RuleViolation('factor.passkeyRefused');
        if (!isActive(person)) throw new RuleViolation('identity.suspended');
        await factors.update({ ...known, counter });
        await renewTries(dependencies, person.id);
        return identity.startProvenSession(person.id, device);
      }),
  };
}
