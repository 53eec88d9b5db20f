import { InvalidInput } from '@guildhall/domain/kernel';
import { type Connection, noPassword, problemOf } from '@guildhall/domain/workspace';
import { isActive } from '../contracts/people.ts';
import { apis, credentials, modeChoice, type WorkspaceService } from '../contracts/workspace.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { connectionId, findConnection, getConnection, keyPurpose, openGateway } from './gateway.ts';
import { queueAll } from './queueing.ts';

type UseCases = Pick<WorkspaceService, 'isConnected' | 'status' | 'connect' | 'disconnect' | 'setModes' | 'test'>;

const shown = ({ serviceAccount, administrator, groupMode, driveMode }: Connection) => ({
  serviceAccount,
  administrator,
  groupMode,
  driveMode,
});

export function connecting(dependencies: Dependencies): UseCases {
  const { connections, runs, resources, links, outbox, accounts, vendor, vault, audit, people, unitOfWork } =
    dependencies;

  async function sealed(content: string): Promise<Pick<Connection, 'serviceAccount' | 'sealedKey'>> {
    const key = vendor.readKey(content);
    if (!key) throw new InvalidInput([{ field: 'keyFile', code: 'workspace.notKeyFile' }]);
    return { serviceAccount: key.serviceAccount, sealedKey: await vault.seal(keyPurpose, key.privateKey) };
  }

  return {
    isConnected: async () => (await findConnection(dependencies)) !== undefined,

    async status() {
      const connection = await findConnection(dependencies);
      const readable = connection !== undefined && (await vault.open(keyPurpose, connection.sealedKey)) !== undefined;
      const creating = (await accounts.withPassword()).filter(({ state }) => state === 'creating');
      const ownerIds = await accounts.activeOwnerIds();
      return {
        connection: connection ? { ...shown(connection), readable } : null,
        runs: await runs.all(),
        failed: [...(await outbox.all()), ...creating].filter(({ dueAt }) => dueAt === null).length,
        drifted: await resources.countDrifted(),
        requests: (await links.waiting()).length,
        leftBehind: ownerIds.length - (await people.getByIds(ownerIds)).filter(isActive).length,
      };
    },

    connect: (actorId, input) =>
      unitOfWork(async () => {
        const { keyFile, administrator } = parse(credentials, input);
        const before = await findConnection(dependencies);
        const key = keyFile ? await sealed(keyFile.content) : before;
        if (!key) throw new InvalidInput([{ field: 'keyFile', code: 'validation.required' }]);
        const starting = { id: connectionId, groupMode: 'off', driveMode: 'off', version: 1 } as const;
        const after = await connections.upsert({ ...starting, ...before, ...key, administrator });
        const change = { before: before && shown(before), after: shown(after) };
        await audit.record({ actorId, action: 'workspace.connected', subjectId: connectionId, ...change });
        await queueAll(dependencies);
      }),

    disconnect: (actorId) =>
      unitOfWork(async () => {
        await connections.purge((await getConnection(dependencies)).id);
        await accounts.purgeUnlinked();
        // No job runs after this, so none would drop them later.
        for (const account of await accounts.withPassword())
          if (account.letter) await accounts.update({ ...account, ...noPassword });
        await audit.record({ actorId, action: 'workspace.disconnected', subjectId: connectionId });
      }),

    setModes: (actorId, input) =>
      unitOfWork(async () => {
        const choice = parse(modeChoice, input);
        const before = await connections.lock((await getConnection(dependencies)).id);
        const change = { before: shown(before), after: shown(await connections.upsert({ ...before, ...choice })) };
        await audit.record({ actorId, action: 'workspace.modesSet', subjectId: connectionId, ...change });
        await queueAll(dependencies);
      }),

    async test() {
      const gateway = await openGateway(dependencies);
      return Promise.all(
        apis.map(async (api) => ({ api, problem: await gateway.probe(api).then(() => null, problemOf) })),
      );
    },
  };
}
