import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { type IdentityService, passwordChange, passwordChoice, signInInput } from '../contracts/identity.ts';
import { isActive } from '../contracts/people.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { createThrottle } from './throttle.ts';

type UseCases = Pick<IdentityService, 'signIn' | 'hasAccount' | 'changePassword' | 'setPassword'>;

export function passwordUseCases(
  dependencies: Dependencies,
  sessions: Pick<IdentityService, 'startSession'>,
): UseCases {
  const { accounts, credentials, links, secrets, people, audit, unitOfWork } = dependencies;
  const throttled = createThrottle(dependencies);

  async function replacePassword(actorId: ActorId, personId: Id, password: string, keepId?: Id): Promise<void> {
    const passwordHash = await secrets.hashPassword(password);
    await unitOfWork(async () => {
      await people.expectActive([personId], 'personId');
      await accounts.upsert({ id: personId, passwordHash, version: 1 });
      for (const { id, kind } of await credentials.ofPerson(personId)) {
        if (kind === 'session' && id !== keepId) await credentials.purge(id);
      }
      await links.takeAll('password', personId);
      await audit.record({ actorId, action: 'person.passwordSet', subjectId: personId });
    });
  }

  return {
    hasAccount: (personId) => accounts.exists(personId),

    async signIn(input, { address, device }) {
      const { email, password } = parse(signInInput, input);
      const person = await people.findByEmail(email);
      const account = person && (await accounts.find(person.id));
      // The narrowest allowance is the smallest, so that one stranger cannot lock a member out.
      const allowances = [
        [`${email.toLowerCase()} ${address}`, 5],
        [address, 50],
        [email.toLowerCase(), 50],
      ] as const;
      const correct = await throttled(allowances, () => secrets.verifyPassword(password, account?.passwordHash));
      if (!correct || !person || !account) throw new RuleViolation('identity.wrongCredentials');
      if (!isActive(person)) throw new RuleViolation('identity.suspended');
      return unitOfWork(async () => {
        const changedMeanwhile = (await accounts.lock(person.id)).version !== account.version;
        if (changedMeanwhile) throw new RuleViolation('identity.wrongCredentials');
        return sessions.startSession(person.id, device);
      });
    },

    async changePassword(personId, input, keepCredentialId) {
      const { currentPassword, newPassword } = parse(passwordChange, input);
      const hash = (await accounts.find(personId))?.passwordHash;
      const correct = await throttled([[personId, 5]], () => secrets.verifyPassword(currentPassword, hash));
      if (!correct) throw new RuleViolation('identity.wrongPassword', { field: 'currentPassword' });
      await replacePassword(personId, personId, newPassword, keepCredentialId);
    },

    setPassword: async (actorId, personId, input) =>
      replacePassword(actorId, personId, parse(passwordChoice, input).newPassword),
  };
}
