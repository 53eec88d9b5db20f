import { expectSwitchable, featuresOf, type Offer } from '@guildhall/domain/features';
import { NotFound } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import { type FeaturesService, featureChanges } from '../contracts/features.ts';
import { type Kernel, parse } from '../kernel/index.ts';
import type { FeaturesPorts } from './ports.ts';

interface Dependencies extends Kernel, FeaturesPorts {
  readonly audit: AuditService;
  readonly offers: readonly Offer[];
}

export function createFeaturesService({ choices, offers, audit, unitOfWork }: Dependencies): FeaturesService {
  const all: FeaturesService['all'] = async () => featuresOf(offers, await choices.all());

  return {
    all,

    update: (actorId, name, input) =>
      unitOfWork(async () => {
        const { on } = parse(featureChanges, input);
        const features = await all();
        const feature = features.find((each) => each.name === name);
        if (!feature) throw new NotFound('feature', name);
        if (feature.on === on) return feature;
        expectSwitchable(feature, on, features);
        await choices.upsert({ name, on, version: 1 });
        await audit.record({ actorId, action: on ? 'feature.switchedOn' : 'feature.switchedOff', subjectId: name });
        return { ...feature, on };
      }),
  };
}
