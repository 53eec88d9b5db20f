import { type Account, type DirectoryEntry, noPassword, nothingPending, problemOf } from '@guildhall/domain/workspace';
import { releaseMail } from './addresses.ts';
import type { Dependencies } from './dependencies.ts';
import { connectionId, noteRun, type Outcome, openGateway } from './gateway.ts';

const differs = (account: Account, entry: DirectoryEntry): boolean =>
  Object.entries(entry).some(([name, value]) => account[name as keyof DirectoryEntry] !== value);

async function copyDirectory(dependencies: Dependencies): Promise<number> {
  const { connections, accounts, newId, unitOfWork } = dependencies;
  const { directory } = await openGateway(dependencies);
  const before = new Map((await accounts.all()).map((account) => [account.reference, account]));
  const entries = new Map((await directory.all()).map((entry) => [entry.reference, entry]));
  // Pages can shift while they are read, so an account is gone only if Google says so of that one.
  for (const reference of before.keys()) {
    const entry = reference === null || entries.has(reference) ? undefined : await directory.find(reference);
    if (entry) entries.set(entry.reference, entry);
  }

  await unitOfWork(async () => {
    await connections.lock(connectionId);
    const current = await accounts.all();
    for (const { id, reference } of current) {
      const [old, entry] = reference === null ? [] : [before.get(reference), entries.get(reference)];
      if (!old || (entry && !differs(old, entry))) continue;
      const account = await accounts.lock(id);
      if (entry?.state !== 'active' || entry.address !== account.address)
        await releaseMail(dependencies, null, account.personId, account.address);
      await (entry ? accounts.update({ ...account, ...entry }) : accounts.purge(id));
    }
    // An account that is being made is left to its own attempt, which knows whether the entry is its own.
    const taken = new Set(current.map(({ reference, address }) => reference ?? address));
    const fresh = [...entries.values()].filter(
      ({ reference, address }) => !taken.has(reference) && !taken.has(address),
    );
    const blank = { ...nothingPending, ...noPassword, personId: null, orgUnit: null };
    if (fresh.length > 0) await accounts.insertMany(fresh.map((entry) => ({ ...blank, ...entry, id: newId() })));
  });
  return entries.size;
}

/** Brings our copy of Google's accounts up to date. It never links one to a member. */
export async function readDirectory(dependencies: Dependencies): Promise<Outcome> {
  const outcome = await copyDirectory(dependencies).then(
    (changes) => ({ changes, problem: null }),
    (error: unknown) => ({ changes: 0, problem: problemOf(error) }),
  );
  await noteRun(dependencies, 'accounts', [outcome]);
  return outcome;
}
