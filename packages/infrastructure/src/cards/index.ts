import type { CardsPorts } from '@guildhall/application/cards';
import { type Adapters, createVault } from '../kernel/index.ts';
import { checkoutRepository, keyRepository, refundRepository } from './repository.ts';
import { stripeVendor } from './stripe.ts';

export function cardsPorts({ database, vault = createVault() }: Adapters, stripeUrl?: string): CardsPorts {
  return {
    keys: keyRepository(database),
    checkouts: checkoutRepository(database),
    refunds: refundRepository(database),
    vendor: stripeVendor(stripeUrl),
    vault,
  };
}
