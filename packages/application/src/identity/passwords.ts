import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import {
  type Credential,
  type IdentityService,
  passwordChange,
  passwordChoice,
  signInInput,
} from '../contracts/identity.ts';
import { isActive } from '../contracts/people.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import { expectCanSignIn } from './can-sign-in.ts';
import { captchaCheck } from './captcha.ts';
import type { Dependencies } from './dependencies.ts';
import { createThrottle } from './throttle.ts';

type UseCases = Pick<
  IdentityService,
  'signIn' | 'hasAccount' | 'openAccount' | 'hasInvitedAnyone' | 'withAccounts' | 'changePassword' | 'setPassword'
>;

/** Failures in a quarter of an hour, for one email address or from one network address, before the captcha. */
const freeFailures = { email: 3, address: 20 };

export function passwordUseCases(
  dependencies: Dependencies,
  sessions: Pick<IdentityService, 'startSession'>,
): UseCases {
  const { accounts, credentials, links, secrets, people, audit, unitOfWork } = dependencies;
  const throttle = createThrottle(dependencies);
  const passesCaptcha = captchaCheck(dependencies);

  async function replacePassword(
    actorId: ActorId,
    personId: Id,
    password: string,
    keeps: (credential: Credential) => boolean,
  ): Promise<void> {
    const passwordHash = await secrets.hashPassword(password);
    await unitOfWork(async () => {
      await expectCanSignIn(dependencies, personId);
      await accounts.upsert({ id: personId, passwordHash, version: 1 });
      for (const credential of await credentials.ofPerson(personId)) {
        if (!keeps(credential)) await credentials.purge(credential.id);
      }
      await links.takeAll(['password', 'reset', 'signIn', 'address'], personId);
      await audit.record({ actorId, action: 'person.passwordSet', subjectId: personId });
    });
  }

  return {
    hasAccount: (personId) => accounts.exists(personId),
    openAccount: async (personId) => accounts.open?.(personId),
    hasInvitedAnyone: async (personId) => (await accounts.anyBeside?.(personId)) ?? false,
    withAccounts: async (personIds) => (await accounts.getByIds(personIds)).map(({ id }) => id),

    async signIn(input, { address, ...device }) {
      const { email, password, captcha } = parse(signInInput, input);
      // The narrowest allowance is the smallest, so that one stranger cannot lock a member out.
      const allowances = [
        [`${email.toLowerCase()} ${address}`, 5],
        [address, 100],
        [email.toLowerCase(), 50],
      ] as const;
      const [, fromAddress = 0, forEmail = 0] = await throttle.count(allowances);
      if ((forEmail > freeFailures.email || fromAddress > freeFailures.address) && !(await passesCaptcha(captcha))) {
        await throttle.refund(allowances);
        throw new RuleViolation('identity.captchaNeeded', { field: 'captcha' });
      }

      const person = await people.findByEmail(email);
      const account = person && (await accounts.find(person.id));
      const correct = await secrets.verifyPassword(password, account?.passwordHash);
      if (!correct || !person || !account) throw new RuleViolation('identity.wrongCredentials');
      await throttle.refund(allowances);
      if (!isActive(person)) throw new RuleViolation('identity.suspended');
      return unitOfWork(async () => {
        const changedMeanwhile = (await accounts.lock(person.id)).version !== account.version;
        if (changedMeanwhile) throw new RuleViolation('identity.wrongCredentials');
        return sessions.startSession(person.id, device);
      });
    },

    async changePassword(personId, input, keepCredentialId) {
      const { currentPassword, newPassword } = parse(passwordChange, input);
      await throttle.count([[personId, 5]]);
      const correct = await secrets.verifyPassword(currentPassword, (await accounts.find(personId))?.passwordHash);
      if (!correct) throw new RuleViolation('identity.wrongPassword', { field: 'currentPassword' });
      await throttle.refund([[personId, 5]]);
      await replacePassword(
        personId,
        personId,
        newPassword,
        ({ id, kind }) => kind === 'token' || id === keepCredentialId,
      );
    },

    setPassword: async (actorId, personId, input) =>
      replacePassword(actorId, personId, parse(passwordChoice, input).newPassword, () => false),
  };
}
