import type { NotificationsPorts } from '@guildhall/application/notifications';
import type { Adapters } from '../kernel/index.ts';
import { linkSigner, notificationRepository, preferencesRepository } from './repository.ts';

export function notificationsPorts({ database }: Adapters): NotificationsPorts {
  return {
    notifications: notificationRepository(database),
    preferences: preferencesRepository(database),
    signer: linkSigner(database),
  };
}
