import type { WebModule } from '../kernel/index.ts';
import { ownNotification, type Services } from './access.ts';
import { notificationsApi } from './api.ts';
import { notificationPages } from './pages.ts';
import { callsToActPanel } from './panel.ts';
import { unsubscribePage } from './unsubscribe.ts';

export function notificationsModule(services: Services): WebModule {
  const own = ownNotification(services);
  return {
    menu: [
      {
        group: 'home',
        order: 5,
        label: 'notification.plural',
        icon: 'bell',
        href: '/notifications',
        ownThings: true,
        count: ({ id }) => services.notifications.countUnread(id),
      },
    ],
    pages: [...notificationPages(services, own), unsubscribePage(services)],
    panels: [callsToActPanel(services)],
    api: notificationsApi(services, own),
  };
}
