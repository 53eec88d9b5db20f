import type { DuesPorts } from '@guildhall/application/dues';
import type { Adapters } from '../kernel/index.ts';
import { periodRepository, planRepository, subscriptionRepository } from './repository.ts';

export function duesPorts({ database }: Adapters): DuesPorts {
  return {
    plans: planRepository(database),
    subscriptions: subscriptionRepository(database),
    periods: periodRepository(database),
  };
}

export { writeSampleStatement } from './sample-statement.ts';
