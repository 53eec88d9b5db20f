import type { WorkspaceService } from '../contracts/workspace.ts';
import type { Finding } from '../kernel/index.ts';

export async function workspaceChecks(workspace: WorkspaceService): Promise<Finding[]> {
  if (!(await workspace.isConnected())) return [];
  const { connection, runs, failed, drifted, requests, leftBehind } = await workspace.status();
  if (!connection?.readable) return [{ name: 'workspace', state: 'bad', key: 'workspace.problem.keyUnreadable' }];
  const stumbled = runs.filter(({ id, failures }) => id !== 'outbox' && failures > 0).length;
  const findings = Object.entries({ failed, stumbled, drifted, requests, leftBehind })
    .filter(([, count]) => count > 0)
    .map(
      ([name, count]): Finding => ({
        name: `workspace-${name}`,
        state: name === 'failed' ? 'bad' : 'warning',
        key: `workspace.check.${name}`,
        params: { count },
      }),
    );
  return findings.length > 0 ? findings : [{ name: 'workspace', state: 'good', key: 'workspace.check.good' }];
}
