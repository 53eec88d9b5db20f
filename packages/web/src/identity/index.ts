import { identityPolicy } from '@guildhall/application/identity';
import type { WebModule } from '../kernel/index.ts';
import { identityAccess, type Services } from './access.ts';
import { accountPages, accountPanel } from './account.ts';
import { identityApi } from './api.ts';
import { identityBulkActions } from './bulk.ts';
import { captchaAssets } from './captcha-field.ts';
import { mailedLinkPages } from './mailed-links.ts';
import { mailedLinksApi } from './mailed-links-api.ts';
import { signInPages } from './sign-in.ts';

export { passwordLinkUrl } from './access.ts';

/** The directory's bulk action, with everyone ticked. It asks first. */
const invitingEveryone = '/people?all=true&bulk=invite';

export function identityModule(services: Services): WebModule {
  const access = identityAccess(services);
  return {
    menu: [
      {
        group: 'account',
        order: 20,
        label: 'identity.security',
        icon: 'shield-lock',
        href: '/account',
        ownThings: true,
      },
    ],
    listLinks: [
      {
        list: 'people',
        label: 'identity.inviteEveryone',
        href: invitingEveryone,
        icon: 'mail-forward',
        offeredTo: identityPolicy.invite,
      },
    ],
    firstSteps: [
      {
        order: 30,
        label: 'identity.step',
        href: invitingEveryone,
        isDone: ({ id }) => services.identity.hasInvitedAnyone(id),
      },
    ],
    pages: [...signInPages(services, access), ...mailedLinkPages(services, access), ...accountPages(services, access)],
    assets: captchaAssets,
    panels: [accountPanel(services)],
    bulkActions: identityBulkActions(services, access),
    api: [...identityApi(services, access), ...mailedLinksApi(services, access)],
  };
}
