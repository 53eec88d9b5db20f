import { createNotificationsService, notificationsMerge } from '@guildhall/application/notifications';
import { notificationsPorts } from '@guildhall/infrastructure/notifications';
import { notificationsModule } from '../../notifications/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { mail } from './mail.ts';
import { people } from './people.ts';

export const notifications = defineDomain({
  name: 'notifications',
  uses: [audit, mail, people],
  ports: notificationsPorts,
  service: createNotificationsService,
  merge: notificationsMerge,
  web: notificationsModule,
});
