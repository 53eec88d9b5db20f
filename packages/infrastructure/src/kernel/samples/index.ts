import type { SampleKeeper } from '@guildhall/application/kernel';
import type { Stores } from '../stores/stores.ts';
import { isSampleId, whileSampling } from './marks.ts';
import { purgeSamples } from './purge.ts';

export function createSampleKeeper(url: string, stores: Stores): SampleKeeper {
  return {
    marking: whileSampling,
    isSample: isSampleId,
    async purge(chosen) {
      const kept = await purgeSamples(url, chosen);
      await stores.reload();
      return kept;
    },
  };
}
