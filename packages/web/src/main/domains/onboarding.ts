import { createOnboardingService } from '@guildhall/application/onboarding';
import { onboardingModule } from '../../onboarding/index.ts';
import { defineDomain } from '../domain.ts';
import { consent } from './consent.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { register } from './register.ts';
import { roles } from './roles.ts';
import { teams } from './teams.ts';

export const onboarding = defineDomain({
  name: 'onboarding',
  uses: [consent, notifications, people, register, roles, teams],
  service: createOnboardingService,
  web: onboardingModule,
});
