import type { ClaimsPorts } from '@guildhall/application/claims';
import type { Adapters } from '../kernel/index.ts';
import { receiptFrom } from './receipts.ts';
import { claimRepository, receiptRepository } from './repository.ts';

export function claimsPorts({ database }: Adapters): ClaimsPorts {
  return { claims: claimRepository(database), receipts: receiptRepository(database), receiptFrom };
}
