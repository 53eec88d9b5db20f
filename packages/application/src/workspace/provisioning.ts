import { type Id, RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import {
  type Account,
  afterFailure,
  type DirectoryEntry,
  isDue,
  mayPass,
  nothingPending,
  problemOf,
  Setback,
} from '@guildhall/domain/workspace';
import { isMember } from '../contracts/people.ts';
import { newAccount, type WorkspaceService } from '../contracts/workspace.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import { personalAddressOf, takeOverMail } from './addresses.ts';
import type { Dependencies } from './dependencies.ts';
import { getConnection, openGateway } from './gateway.ts';
import { mailPassword, passwordPurpose } from './passwords.ts';
import { queuePerson } from './queueing.ts';

async function ownerOf({ people }: Dependencies, account: Pick<Account, 'personId' | 'address'>) {
  const person = account.personId === null ? undefined : await people.find(account.personId);
  const personal = person && isMember(person) ? personalAddressOf(person, account) : undefined;
  return person && personal ? { person, personal } : undefined;
}

async function create(dependencies: Dependencies, account: Account): Promise<DirectoryEntry> {
  const { id, address, givenName, familyName, orgUnit, sealedPassword } = account;
  const [{ directory }, owner] = [await openGateway(dependencies), await ownerOf(dependencies, account)];
  const password = await dependencies.vault.open(passwordPurpose, sealedPassword ?? '');
  if (password === undefined) throw new Setback('keyUnreadable');
  if (!owner) throw new Setback('ownerGone');
  return directory.create({ id, address, givenName, familyName, orgUnit, password, recoveryAddress: owner.personal });
}

/** Asks Google for the account, and saves what came of it. Two at once make one account and one letter. */
async function attempt(dependencies: Dependencies, actorId: ActorId, intent: Account): Promise<Account> {
  const { accounts, audit, clock, unitOfWork } = dependencies;
  const result = await create(dependencies, intent).catch(problemOf);
  return unitOfWork(async () => {
    const account = await accounts.lock(intent.id);
    if (account.state !== 'creating') return account;
    if ('cause' in result) return accounts.update({ ...afterFailure(account, result, clock.now()), problem: result });

    const [made, owner] = [{ ...account, ...result, ...nothingPending }, await ownerOf(dependencies, account)];
    await audit.record({ actorId, action: 'workspace.accountMade', subjectId: account.id });
    if (!owner) return accounts.update({ ...made, sealedPassword: null });
    // The letter is addressed first. The new mailbox cannot be opened without it.
    const saved = await accounts.update(await mailPassword(dependencies, made, owner.person, owner.personal));
    await takeOverMail(dependencies, actorId, owner.person, saved.address);
    await queuePerson(dependencies, owner.person.id);
    return saved;
  });
}

export async function finishAccounts(dependencies: Dependencies): Promise<void> {
  for (const account of await dependencies.accounts.withPassword())
    if (isDue(account, dependencies.clock.now())) await attempt(dependencies, null, account);
}

interface Provisioning extends Pick<WorkspaceService, 'cancelAccount'> {
  provision(...asked: Parameters<WorkspaceService['provision']>): Promise<Account>;
  retryAccount(actorId: ActorId, id: Id): Promise<Account>;
}

export function provisioning(dependencies: Dependencies): Provisioning {
  const { accounts, people, vault, audit, clock, newId, newPassword, unitOfWork } = dependencies;

  async function lockCreating(id: Id): Promise<Account> {
    const account = await accounts.lock(id);
    if (account.state !== 'creating') throw new RuleViolation('workspace.alreadyMade');
    return account;
  }

  const cancelAccount: WorkspaceService['cancelAccount'] = (actorId, id) =>
    unitOfWork(async () => {
      const { personId } = await accounts.purge((await lockCreating(id)).id);
      await audit.record({
        actorId,
        action: 'workspace.accountDropped',
        subjectId: id,
        facts: personId ? { personId } : {},
      });
    });

  /** If this process dies before it has an answer, a job takes over then. */
  const soon = (): string => secondsAfter(clock.now(), 5 * 60);

  return {
    cancelAccount,

    async provision(actorId, input) {
      const { orgUnit = null, ...asked } = parse(newAccount, input);
      const { personId, address } = asked;
      const intent = await unitOfWork(async () => {
        await getConnection(dependencies);
        await people.expectActive([personId], 'personId');
        if ((await accounts.withAddress(address)).length > 0 || (await people.findByEmail(address)))
          throw new RuleViolation('workspace.problem.addressTaken', { field: 'address' });
        if (!(await ownerOf(dependencies, asked)))
          throw new RuleViolation('workspace.noPersonalAddress', { field: 'personId' });
        const account = await accounts.insert({
          ...asked,
          ...nothingPending,
          id: newId(),
          orgUnit,
          reference: null,
          state: 'creating',
          administers: false,
          dueAt: soon(),
          sealedPassword: await vault.seal(passwordPurpose, newPassword()),
          letter: null,
        });
        await audit.record({ actorId, action: 'workspace.accountAsked', subjectId: account.id, facts: { personId } });
        return account;
      });

      const account = await attempt(dependencies, actorId, intent);
      if (!account.problem || mayPass(account.problem)) return account;
      await cancelAccount(actorId, account.id);
      throw new Setback(account.problem.cause, account.problem.detail);
    },

    async retryAccount(actorId, id) {
      const intent = await unitOfWork(async () =>
        accounts.update({ ...(await lockCreating(id)), attempts: 0, dueAt: soon() }),
      );
      const account = await attempt(dependencies, actorId, intent);
      if (account.problem) throw new Setback(account.problem.cause, account.problem.detail);
      return account;
    },
  };
}
