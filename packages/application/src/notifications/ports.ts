import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Notification, Preferences } from '@guildhall/domain/notifications';
import type { z } from 'zod';
import type { notificationQuery } from '../contracts/notifications.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface NotificationRepository
  extends Pick<
    Repository<Notification>,
    'reassign' | 'get' | 'insertMany' | 'update' | 'updateMany' | 'purge' | 'mask'
  > {
  list(
    query: z.output<typeof notificationQuery> & { readonly personId: Id; readonly openExcept?: readonly string[] },
  ): Promise<Page<Notification>>;
  countUnread(personId: Id): Promise<number>;
  unresolved(topic: string): Promise<readonly Notification[]>;
  purgeOfPerson(personId: Id): Promise<void>;
  purgeReadBefore(instant: Instant): Promise<void>;
}

export type PreferencesRepository = Pick<Repository<Preferences>, 'find' | 'getByIds' | 'upsert' | 'purge'>;

/** Signs the links that unsubscribe. */
export type Signer = () => Promise<(text: string) => string>;

export interface NotificationsPorts {
  /** Without it, mail has no link to unsubscribe by. */
  readonly signer?: Signer;
  readonly notifications: NotificationRepository;
  readonly preferences: PreferencesRepository;
}
