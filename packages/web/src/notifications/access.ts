import type { Notification, NotificationsService } from '@guildhall/application/contracts/notifications';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { notificationsPolicy } from '@guildhall/application/notifications';
import { type Access, orNotFound, ownGuard } from '../kernel/index.ts';

export interface Services {
  readonly notifications: NotificationsService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
}

export function ownNotification({ notifications }: Services): Access<Notification> {
  return ownGuard(async (actor, { id }) => {
    const notification = await notifications.get(id);
    orNotFound(notificationsPolicy.see(actor, notification), 'notification', id);
    return notification;
  });
}
