import { mailPolicy } from '@guildhall/application/mail';
import { type WebModule, when } from '../kernel/index.ts';
import { mailApi } from './api.ts';
import { mailPages, mailWarning, type Services } from './pages.ts';

export { mailWriter } from './writer.ts';

export function mailModule(services: Services): WebModule {
  const admins = when(mailPolicy.manage);
  return {
    menu: [
      { group: 'manage', order: 70, label: 'mail.title', icon: 'mail', href: '/mail', visible: mailPolicy.manage },
    ],
    pages: mailPages(services, admins),
    panels: [mailWarning(services)],
    api: mailApi(services.mail, admins),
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
