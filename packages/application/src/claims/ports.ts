import type { Claim } from '@guildhall/domain/claims';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { claimQuery, Reach, Receipt } from '../contracts/claims.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface ClaimRepository
  extends Pick<
    Repository<Claim>,
    'get' | 'getByIds' | 'lock' | 'insert' | 'update' | 'updateMany' | 'mask' | 'reassign'
  > {
  list(query: z.output<typeof claimQuery> & { readonly reach?: Reach | undefined }): Promise<Page<Claim>>;
  /** Oldest first. */
  ofPerson(personId: Id): Promise<readonly Claim[]>;
}

export interface ClaimsPorts {
  readonly claims: ClaimRepository;
  readonly receipts: Pick<Repository<Receipt & { readonly id: Id }>, 'get' | 'exists' | 'insert' | 'purge'>;
  /** Goes by what a file holds, in base64. Throws `InvalidInput` on `receipt` for anything but a whole picture or PDF. */
  readonly receiptFrom: (content: string) => Promise<Receipt>;
}
