import type { FeaturesPorts } from '@guildhall/application/features';
import type { Adapters } from '../kernel/index.ts';
import { choiceRepository } from './repository.ts';

export function featuresPorts({ database, stores }: Adapters): FeaturesPorts {
  return { choices: stores.cache(choiceRepository(database)) };
}
