import {
  type Drift,
  driftBetween,
  kindOf,
  type Resource,
  type Settings,
  type Target,
} from '@guildhall/domain/workspace';
import type { WorkspaceService } from '../contracts/workspace.ts';
import type { Dependencies } from './dependencies.ts';
import { openGateway } from './gateway.ts';
import type { Gateway } from './ports.ts';
import { withLease } from './syncing.ts';

const lineOf = (drift: readonly Drift[], side: 'expected' | 'found') => ({
  settings: drift.map((each) => `${each.setting} ${each[side]}`).join(', '),
});
const changeOf = (drift: readonly Drift[]) => ({ before: lineOf(drift, 'expected'), after: lineOf(drift, 'found') });

/** A group's settings go by its address, which may have changed. */
async function readSettings(gateway: Gateway, resource: Resource): Promise<{ target: Target; found: Settings }> {
  const sharing = gateway[kindOf(resource)];
  const target = await sharing.find(resource.reference);
  return { target, found: await sharing.settings(target) };
}

/** Changed settings are reported once, and never put back without being asked. */
export async function checkSettings(
  dependencies: Dependencies,
  gateway: Gateway,
  resource: Resource,
): Promise<Drift[]> {
  const { resources, audit, unitOfWork } = dependencies;
  const { target, found } = await readSettings(gateway, resource);
  return unitOfWork(async () => {
    const before = await resources.lock(resource.id);
    const drift = driftBetween(before.settings, found);
    await resources.update({ ...before, ...target, settings: { ...found, ...before.settings }, drift });
    if (drift.length > 0 && lineOf(drift, 'found').settings !== lineOf(before.drift, 'found').settings)
      await audit.record({
        actorId: null,
        action: 'workspace.settingsDrifted',
        subjectId: before.id,
        ...changeOf(drift),
      });
    return drift;
  });
}

export function settingsKeeping(
  dependencies: Dependencies,
): Pick<WorkspaceService, 'acceptSettings' | 'restoreSettings'> {
  const { resources, audit, unitOfWork } = dependencies;
  const valuesIn = (drift: readonly Drift[], side: 'expected' | 'found'): Settings =>
    Object.fromEntries(drift.map((each) => [each.setting, each[side]]));

  return {
    acceptSettings: (actorId, id) =>
      unitOfWork(async () => {
        const { drift, settings, ...resource } = await resources.lock(id);
        if (drift.length === 0) return;
        await resources.update({ ...resource, settings: { ...settings, ...valuesIn(drift, 'found') }, drift: [] });
        await audit.record({ actorId, action: 'workspace.settingsAccepted', subjectId: id, ...changeOf(drift) });
      }),

    restoreSettings: (actorId, id) =>
      withLease(dependencies, id, async (resource) => {
        const gateway = await openGateway(dependencies);
        const { target, found } = await readSettings(gateway, resource);
        const drift = driftBetween(resource.settings, found);
        if (drift.length > 0) await gateway[kindOf(target)].setSettings(target, valuesIn(drift, 'expected'));
        const change = { before: lineOf(drift, 'found'), after: lineOf(drift, 'expected') };
        await unitOfWork(async () => {
          await resources.update({ ...(await resources.lock(id)), drift: [] });
          await audit.record({ actorId, action: 'workspace.settingsRestored', subjectId: id, ...change });
        });
      }),
  };
}
