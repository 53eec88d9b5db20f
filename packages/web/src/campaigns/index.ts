import { campaignsPolicy } from '@guildhall/application/campaigns';
import type { WebModule } from '../kernel/index.ts';
import { campaignsAccess, type Services } from './access.ts';
import { campaignsApi } from './api.ts';
import { codeForms } from './code-forms.ts';
import { codesApi } from './codes-api.ts';
import { campaignForms } from './forms.ts';
import { myCodesPage, myCodesPanels } from './my-codes.ts';
import { campaignPages } from './pages.ts';

export function campaignsModule(services: Services): WebModule {
  const access = campaignsAccess(services);
  const { manage } = campaignsPolicy;
  return {
    menu: [
      {
        group: 'messages',
        order: 50,
        label: 'campaign.plural',
        icon: 'speakerphone',
        href: '/campaigns',
        visible: manage,
      },
      // Members find their codes on their profile and home page, whose cards the others do not get.
      {
        group: 'account',
        order: 50,
        label: 'campaign.myCodes',
        icon: 'ticket',
        href: '/my-codes',
        ownThings: true,
        visible: ({ admitted }) => !admitted,
      },
    ],
    pages: [
      ...campaignPages(services, access),
      ...campaignForms(services, access),
      ...codeForms(services, access),
      myCodesPage(services),
    ],
    panels: myCodesPanels(services),
    api: [...campaignsApi(services, access), ...codesApi(services, access)],
    subjects: {
      campaign: {
        async names(actor, ids) {
          if (!manage(actor)) return [];
          const [campaigns, codes] = await Promise.all([
            services.campaigns.getByIds(ids),
            services.campaigns.getCodesByIds(ids),
          ]);
          return [
            ...campaigns.map(({ id, name }) => ({ id, text: name, href: `/campaigns/${id}` })),
            ...codes.map(({ id, value }) => ({ id, text: value })),
          ];
        },
      },
    },
  };
}
