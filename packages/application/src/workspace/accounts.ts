import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import {
  type Account,
  type DirectoryEntry,
  expectOrdinary,
  noPassword,
  referenceOf,
  Setback,
} from '@guildhall/domain/workspace';
import { isActive } from '../contracts/people.ts';
import { accountOwner, accountQuery, type WorkspaceAccount, type WorkspaceService } from '../contracts/workspace.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import { personalAddressOf, releaseMail } from './addresses.ts';
import type { Dependencies } from './dependencies.ts';
import { readDirectory } from './directory.ts';
import { getConnection, openGateway } from './gateway.ts';
import { mailPassword, passwordPurpose } from './passwords.ts';
import { provisioning } from './provisioning.ts';
import { queuePerson } from './queueing.ts';

type UseCases = Pick<
  WorkspaceService,
  | 'getAccount'
  | 'getAccountsByIds'
  | 'listAccounts'
  | 'refreshAccounts'
  | 'provision'
  | 'retryAccount'
  | 'cancelAccount'
  | 'setOwner'
  | 'suspendAccount'
  | 'reinstateAccount'
  | 'resetPassword'
>;

/** Leaves the sealed password behind. */
export function shownAccount(account: Account): WorkspaceAccount {
  const { id, address, givenName, familyName, state, administers, personId, problem } = account;
  return { id, address, givenName, familyName, state, administers, personId, problem };
}

export function accountUseCases(dependencies: Dependencies): UseCases {
  const { accounts, people, vault, audit, newPassword, unitOfWork } = dependencies;
  const { provision, retryAccount, cancelAccount } = provisioning(dependencies);

  /** Google is asked, since the account may have been made an administrator after our copy was taken. */
  async function ordinary(id: Id) {
    const reference = referenceOf(await accounts.get(id));
    const { directory } = await openGateway(dependencies);
    const entry = await directory.find(reference);
    if (!entry) throw new Setback('notReady');
    expectOrdinary(entry);
    return { directory, reference };
  }

  async function setState(actorId: ActorId, id: Id, state: DirectoryEntry['state']): Promise<WorkspaceAccount> {
    const { directory, reference } = await ordinary(id);
    await directory.setState(reference, state);
    return unitOfWork(async () => {
      const account = await accounts.update({ ...(await accounts.lock(id)), state });
      if (state === 'suspended') await releaseMail(dependencies, actorId, account.personId, account.address);
      const action = state === 'suspended' ? 'workspace.accountSuspended' : 'workspace.accountReinstated';
      await audit.record({ actorId, action, subjectId: id });
      return shownAccount(account);
    });
  }

  return {
    getAccount: async (id) => shownAccount(await accounts.get(id)),
    getAccountsByIds: async (ids) => (await accounts.getByIds(ids)).map(shownAccount),
    provision: async (actorId, input) => shownAccount(await provision(actorId, input)),
    retryAccount: async (actorId, id) => shownAccount(await retryAccount(actorId, id)),
    cancelAccount,
    suspendAccount: (actorId, id) => setState(actorId, id, 'suspended'),
    reinstateAccount: (actorId, id) => setState(actorId, id, 'active'),

    async listAccounts(query = {}) {
      const { total, rows } = await accounts.list(parse(accountQuery, query));
      return { total, rows: rows.map(shownAccount) };
    },

    async refreshAccounts() {
      await getConnection(dependencies);
      const { problem } = await readDirectory(dependencies);
      if (problem) throw new Setback(problem.cause, problem.detail);
    },

    setOwner: (actorId, id, input) =>
      unitOfWork(async () => {
        const [{ personId }, before] = [parse(accountOwner, input), await accounts.lock(id)];
        if (before.state === 'creating') throw new RuleViolation('workspace.stillCreating');
        if (personId === before.personId) return shownAccount(before);
        if (personId) await people.expectActive([personId], 'personId');
        const after = await accounts.update({ ...before, ...noPassword, personId });
        await releaseMail(dependencies, actorId, before.personId, before.address);
        for (const each of [before.personId, personId]) if (each) await queuePerson(dependencies, each);
        const change = { before: { personId: before.personId }, after: { personId } };
        await audit.record({ actorId, action: 'workspace.ownerSet', subjectId: id, ...change });
        return shownAccount(after);
      }),

    async resetPassword(actorId, id) {
      const { directory, reference } = await ordinary(id);
      const password = newPassword();
      const sealedPassword = await vault.seal(passwordPurpose, password);
      await directory.setPassword(reference, password);
      return unitOfWork(async () => {
        const account = await accounts.lock(id);
        const person = account.personId === null ? undefined : await people.find(account.personId);
        const personal = person && isActive(person) ? personalAddressOf(person, account) : undefined;
        const { letter } = await accounts.update(
          person && personal
            ? await mailPassword(dependencies, { ...account, sealedPassword }, person, personal)
            : { ...account, ...noPassword },
        );
        await audit.record({ actorId, action: 'workspace.passwordReset', subjectId: id });
        return { password: letter ? null : password };
      });
    },
  };
}
