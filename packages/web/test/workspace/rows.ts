import { randomUUID } from 'node:crypto';
import { adopt, noPassword, nothingPending } from '@guildhall/domain/workspace';
import { workspacePorts } from '@guildhall/infrastructure/workspace';
import type { Guildhall } from '../../src/main/index.ts';

// The script that pins a release uses this too, so it has types.
type App = Pick<Guildhall['services'], 'workspace'> & { readonly guildhall: Guildhall };

interface Owners {
  readonly teamId: string;
  readonly person: Record<'id' | 'name' | 'email', string>;
  readonly name?: string;
  readonly address?: string;
}

/** Rows in every table, for tests that have no fake. The key cannot be opened, so nothing can be sent anywhere. */
export async function writeRows(app: App, { teamId, person, name = 'Crew', address = 'crew@club.example' }: Owners) {
  const ports = workspacePorts({ ...app.guildhall, stores: { ...app.guildhall.stores, cache: (each) => each } });
  const [at, problem] = [app.guildhall.clock.now(), { cause: 'refused', detail: '400 invalid' } as const];
  const connection = {
    id: 'google',
    serviceAccount: 'sample@sample.invalid',
    sealedKey: 'none',
    administrator: 'root@club.example',
  };
  await ports.connections.upsert({ ...connection, version: 1, groupMode: 'off', driveMode: 'off' });
  await app.workspace.setModes(null, { groupMode: 'off', driveMode: 'off' });
  const drift = [{ setting: 'whoCanJoin', expected: 'INVITED_CAN_JOIN', found: 'ANYONE_CAN_JOIN' }];
  const target = { shape: 'group', reference: 'group1', name, address } as const;
  const resource = await ports.resources.insert({ ...adopt(randomUUID(), target), drift, problem });
  const asking = { teamId, kind: 'group', level: null } as const;
  await ports.links.insert({ ...asking, id: randomUUID(), asked: address, resourceId: resource.id });
  const request = await ports.links.insert({
    ...asking,
    id: randomUUID(),
    asked: 'board@club.example',
    resourceId: null,
  });
  const own = { id: randomUUID(), personId: person.id, address: person.email, reference: '1' };
  await ports.grants.insertMany([{ ...own, resourceId: resource.id, given: true }]);
  const entry = {
    ...nothingPending,
    ...noPassword,
    givenName: person.name,
    familyName: person.name,
    orgUnit: `/${name}`,
  };
  const account = await ports.accounts.insert({ ...own, ...entry, state: 'active', administers: false });
  await ports.outbox.upsert({ id: resource.id, mark: 'sample', attempts: 1, dueAt: null });
  await ports.runs.upsert({ id: 'outbox', at, count: 1, failures: 1, problem });
  await ports.sightings.note([{ hash: 'sample', at }]);
  return { resource, request, account };
}
