import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Delivery, Mailing, Outcome } from '@guildhall/domain/messages';
import type { z } from 'zod';
import type { addresseeQuery, mailingQuery, Progress } from '../contracts/messages.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface MailingRepository
  extends Pick<
    Repository<Mailing>,
    'get' | 'find' | 'lock' | 'getByIds' | 'insert' | 'update' | 'updateMany' | 'purge' | 'mask' | 'reassign'
  > {
  list(query: z.output<typeof mailingQuery> & { readonly authorId: Id }): Promise<Page<Mailing>>;
  ofAuthor(authorId: Id): Promise<readonly Mailing[]>;
  /** The unsent ones for which the person was ticked. */
  naming(personId: Id): Promise<readonly Mailing[]>;
  due(now: Instant): Promise<readonly Mailing[]>;
}

export interface DeliveryRepository extends Pick<Repository<Delivery>, 'insertMany' | 'reassign'> {
  list(query: z.output<typeof addresseeQuery> & { readonly mailingId: Id }): Promise<Page<Delivery>>;
  tally(mailingId: Id): Promise<Progress['outcomes']>;
  ofPerson(personId: Id): Promise<readonly Delivery[]>;
  settle(letterIds: readonly Id[], outcome: Outcome): Promise<void>;
  /** Gives their number. */
  discardWaiting(mailingId: Id): Promise<number>;
  purgeOfPerson(personId: Id): Promise<void>;
}

export interface MessagesPorts {
  readonly mailings: MailingRepository;
  readonly deliveries: DeliveryRepository;
}
