import { type Challenge, isSpent } from '@guildhall/domain/factors';
import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { codeInput, type FactorsService } from '../contracts/factors.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { challenge, enrol, renewTries, report } from './keeping.ts';

type UseCases = Pick<FactorsService, 'beginAuthenticator' | 'addAuthenticator' | 'completeSignIn'>;

const purposeOf = (personId: Id): string => `the authenticator of ${personId}`;
const typedIn = (input: unknown): string => parse(codeInput, input).code.replace(/\s/g, '');

/** The six digits of an authenticator app, and the recovery codes that stand in for any factor. */
export function codeUseCases(dependencies: Dependencies): UseCases {
  const { factors, recoveryCodes, challenges, codes, vault, identity, organisation, people, clock, unitOfWork } =
    dependencies;

  async function begun(personId: Id): Promise<(Challenge & { readonly secret: string }) | undefined> {
    const found = (await challenges.ofPerson(personId)).find(
      ({ purpose, expiresAt }) => purpose === 'authenticator' && expiresAt > clock.now(),
    );
    const secret = found && (await vault.open(purposeOf(personId), found.id));
    return found && secret ? { ...found, secret } : undefined;
  }

  async function passesAuthenticator(personId: Id, code: string): Promise<boolean> {
    const known = (await factors.ofPerson(personId)).find(({ kind }) => kind === 'authenticator');
    if (!known) return false;
    const held = await factors.lock(known.id);
    if (isSpent(held)) throw new RuleViolation('factor.spent', { field: 'code' });
    const secret = await vault.open(purposeOf(personId), held.material);
    if (!secret) throw new RuleViolation('factor.unreadable', { field: 'code' });
    const step = (await codes.stepOf(secret, code, clock.now())) ?? 0;
    const isNew = step > held.counter;
    await factors.update(isNew ? { ...held, counter: step, failures: 0 } : { ...held, failures: held.failures + 1 });
    return isNew;
  }

  async function passesRecovery(personId: Id, code: string): Promise<boolean> {
    if (!(await recoveryCodes.take({ id: codes.digest(code), personId }))) return false;
    await renewTries(dependencies, personId);
    await report(dependencies, personId, personId, 'recoveryCodeUsed');
    return true;
  }

  return {
    beginAuthenticator: (personId) =>
      unitOfWork(async () => {
        const earlier = await begun(personId);
        const secret = earlier?.secret ?? (await codes.newSecret());
        if (!earlier)
          await challenge(dependencies, {
            id: await vault.seal(purposeOf(personId), secret),
            purpose: 'authenticator',
            personId,
          });
        return {
          secret,
          uri: await codes.uriOf(secret, (await organisation.get()).name, (await people.get(personId)).email),
        };
      }),

    addAuthenticator: (owner, input) =>
      unitOfWork(async () => {
        const [code, setup] = [typedIn(input), await begun(owner.personId)];
        if (!setup || !(await challenges.take(setup.id))) throw new RuleViolation('factor.lapsed');
        const counter = await codes.stepOf(setup.secret, code, clock.now());
        if (counter === undefined) throw new RuleViolation('identity.wrongCode', { field: 'code' });
        return enrol(dependencies, owner, {
          kind: 'authenticator',
          label: '',
          keyId: null,
          material: setup.id,
          counter,
        });
      }),

    async completeSignIn(secret, input, device) {
      const code = typedIn(input);
      const passes = /^\d{6}$/.test(code) ? passesAuthenticator : passesRecovery;
      return identity.completeSignIn(secret, device, (personId) => unitOfWork(() => passes(personId, code)));
    },
  };
}
