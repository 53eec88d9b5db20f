import { cardsPolicy } from '@guildhall/application/cards';
import type { WebModule } from '../kernel/index.ts';
import { cardsAccess, type Services } from './access.ts';
import { cardsApi } from './api.ts';
import { cardPages } from './pages.ts';
import { cardPanels } from './panels.ts';

export function cardsModule(services: Services): WebModule {
  const access = cardsAccess(services);
  return {
    menu: [
      {
        group: 'manage',
        order: 35,
        label: 'card.plural',
        icon: 'credit-card',
        href: '/card-vendor',
        visible: cardsPolicy.manage,
      },
    ],
    pages: cardPages(services, access),
    api: cardsApi(services, access),
    panels: cardPanels(services),
    formTargets: ['https://checkout.stripe.com'],
    subjects: {
      card: {
        names: async (_actor, ids, { t }) =>
          ids.filter((id) => id === 'stripe').map((id) => ({ id, text: t('card.plural') })),
      },
    },
  };
}
