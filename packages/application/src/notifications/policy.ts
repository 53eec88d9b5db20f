import type { Actor } from '@guildhall/domain/kernel';
import type { Notification } from '../contracts/notifications.ts';

export const notificationsPolicy = {
  see: (actor: Actor, notification: Notification): boolean => notification.personId === actor.id,
};
