import { claimsPolicy } from '@guildhall/application/claims';
import type { WebModule } from '../kernel/index.ts';
import { claimsAccess, type Services } from './access.ts';
import { claimsApi } from './api.ts';
import { pathTo } from './cells.ts';
import { decisionForms } from './decision-forms.ts';
import { draftForms } from './draft-forms.ts';
import { claimPages } from './pages.ts';

export function claimsModule(services: Services): WebModule {
  const access = claimsAccess(services);
  return {
    menu: [{ group: 'money', order: 40, label: 'claim.plural', icon: 'receipt', href: '/claims' }],
    listLinks: [
      {
        list: 'home',
        label: 'claim.shortcut',
        href: '/claims/new',
        icon: 'receipt',
        offeredTo: ({ admitted }) => admitted,
      },
    ],
    pages: [claimPages, draftForms, decisionForms].flatMap((routes) => routes(services, access)),
    api: claimsApi(services, access),
    subjects: {
      claim: {
        // Only the audit log names claims, and whoever reads that needs no category to see one.
        names: async (actor, ids) =>
          (await services.claims.getByIds(ids))
            .filter((claim) => claimsPolicy.see(actor, { claim, category: undefined }))
            .map((claim) => ({ id: claim.id, text: claim.title, href: pathTo(claim) })),
      },
    },
  };
}
