import { RuleViolation } from '@guildhall/domain/kernel';
import { type Chore, type Connection, type Problem, Setback } from '@guildhall/domain/workspace';
import type { Dependencies } from './dependencies.ts';
import type { Gateway } from './ports.ts';

export const connectionId = 'google';
export const keyPurpose = 'workspace key';

/** Reads all, since a store asks the table for a key that it lacks, and most sites lack this one. */
export const findConnection = async ({ connections }: Dependencies): Promise<Connection | undefined> =>
  (await connections.all())[0];

export async function getConnection(dependencies: Dependencies): Promise<Connection> {
  const connection = await findConnection(dependencies);
  if (!connection) throw new RuleViolation('workspace.off');
  return connection;
}

export async function openGateway(dependencies: Dependencies): Promise<Gateway> {
  const { serviceAccount, sealedKey, administrator } = await getConnection(dependencies);
  const privateKey = await dependencies.vault.open(keyPurpose, sealedKey);
  if (privateKey === undefined) throw new Setback('keyUnreadable');
  return dependencies.vendor.open({ serviceAccount, privateKey }, administrator);
}

export interface Outcome {
  readonly changes: number;
  readonly problem: Problem | null;
}

export async function noteRun({ runs, clock }: Dependencies, id: Chore, outcomes: readonly Outcome[]): Promise<void> {
  const problems = outcomes.flatMap(({ problem }) => problem ?? []);
  const count = outcomes.reduce((sum, { changes }) => sum + changes, 0);
  await runs.upsert({ id, at: clock.now(), count, failures: problems.length, problem: problems[0] ?? null });
}
