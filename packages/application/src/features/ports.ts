import type { Choice } from '@guildhall/domain/features';
import type { Repository } from '../kernel/index.ts';

export type ChoiceRepository = Pick<Repository<Choice, string>, 'all' | 'upsert'>;

export interface FeaturesPorts {
  readonly choices: ChoiceRepository;
}
