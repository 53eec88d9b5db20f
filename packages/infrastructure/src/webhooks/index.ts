import type { WebhooksPorts } from '@guildhall/application/webhooks';
import { type Adapters, createVault } from '../kernel/index.ts';
import { httpCourier } from './courier.ts';
import { deliveryRepository, webhookRepository } from './repository.ts';

export function webhooksPorts(
  { database, stores, vault = createVault() }: Adapters,
  allowsPrivate = false,
): WebhooksPorts {
  return {
    // Every change asks who listens, and should cost no query when nobody does.
    receivers: stores.cache(webhookRepository(database), { evenInUnits: ['all'] }),
    deliveries: deliveryRepository(database),
    courier: httpCourier(allowsPrivate),
    vault,
  };
}
