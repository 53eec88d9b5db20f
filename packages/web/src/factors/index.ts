import type { WebModule } from '../kernel/index.ts';
import { factorsAccess, type Services } from './access.ts';
import { adminPages, resetPanel } from './admin-pages.ts';
import { factorsApi } from './api.ts';
import { factorsCard, ownPages } from './own-pages.ts';
import { passkeyAssets } from './passkey-field.ts';
import { signInPages } from './sign-in.ts';

export function factorsModule(services: Services): WebModule {
  const access = factorsAccess(services);
  return {
    pages: [signInPages, ownPages, adminPages].flatMap((pages) => pages(services, access)),
    api: factorsApi(services, access),
    assets: passkeyAssets,
    panels: [{ slot: 'account', order: 1, load: (context) => factorsCard(services, context) }, resetPanel(services)],
  };
}
