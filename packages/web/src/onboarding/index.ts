import { onboardingPolicy } from '@guildhall/application/onboarding';
import type { WebModule } from '../kernel/index.ts';
import { onboardingAccess, type Services } from './access.ts';
import { onboardingApi } from './api.ts';
import { reviewPages, reviewPanels } from './review.ts';
import { welcomePages } from './welcome.ts';

export function onboardingModule(services: Services): WebModule {
  const access = onboardingAccess(services);
  return {
    menu: [
      {
        group: 'home',
        order: 0,
        label: 'onboarding.welcome',
        icon: 'checklist',
        href: '/welcome',
        ownThings: true,
        visible: ({ admitted }) => !admitted,
      },
      {
        group: 'requests',
        order: 10,
        label: 'onboarding.newcomers',
        icon: 'door-enter',
        href: '/newcomers',
        visible: onboardingPolicy.review,
      },
    ],
    pages: [...welcomePages(services), ...reviewPages(services, access)],
    panels: reviewPanels(services),
    api: onboardingApi(services, access),
  };
}
