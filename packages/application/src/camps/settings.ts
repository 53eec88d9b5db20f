import { defaultSettings } from '@guildhall/domain/camps';
import { expectVersion, patch } from '@guildhall/domain/kernel';
import { type CampsService, campSettingsChanges } from '../contracts/camps.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { extrasOf, settingsOf } from './lookups.ts';

export function settingsUseCases(dependencies: Dependencies): Pick<CampsService, 'getSettings' | 'updateSettings'> {
  const { audit, unitOfWork } = dependencies;

  return {
    getSettings: () => settingsOf(dependencies),

    updateSettings: (actorId, input) =>
      unitOfWork(async () => {
        const { settings } = extrasOf(dependencies);
        const { version, ...changes } = parse(campSettingsChanges, input);
        const [before = defaultSettings] = await settings.all();
        expectVersion(before, version);
        const changed = patch(before, changes);
        const after = await (before.version ? settings.update(changed) : settings.insert({ ...changed, version: 1 }));
        await audit.record({ actorId, action: 'campSettings.updated', subjectId: after.id, before, after });
        return settingsOf(dependencies);
      }),
  };
}
