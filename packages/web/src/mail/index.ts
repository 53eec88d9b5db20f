import { mailPolicy } from '@guildhall/application/mail';
import { type WebModule, when } from '../kernel/index.ts';
import { mailApi } from './api.ts';
import { bouncePanels, bounceRoutes } from './bounces.ts';
import { mailPages, mailWarning, type Services } from './pages.ts';
import { serverApi, serverPages } from './server.ts';

export { mailWriter } from './writer.ts';

export function mailModule(services: Services): WebModule {
  const admins = when(mailPolicy.manage);
  const bounces = bounceRoutes(services, admins);
  return {
    menu: [{ group: 'manage', order: 20, label: 'mail.kind', icon: 'mail', href: '/mail', visible: mailPolicy.manage }],
    firstSteps: [
      {
        order: 20,
        label: 'mail.step',
        href: '/mail/server',
        isDone: async () => (await services.mail.status()).configured,
      },
    ],
    pages: [...mailPages(services, admins), ...serverPages(services, admins), ...bounces.pages],
    panels: [mailWarning(services), ...bouncePanels(services)],
    api: [...mailApi(services.mail, admins), ...serverApi(services, admins), ...bounces.api],
    subjects: {
      mail: {
        names: async (actor, ids) =>
          mailPolicy.manage(actor)
            ? (await services.mail.getByIds(ids)).map(({ id, address }) => ({ id, text: address }))
            : [],
      },
    },
  };
}
