import { cardsChecks, createCardsService } from '@guildhall/application/cards';
import { cardsPorts } from '@guildhall/infrastructure/cards';
import { cardsModule } from '../../cards/index.ts';
import { defineDomain, type Setting } from '../domain.ts';
import { audit } from './audit.ts';
import { payments } from './payments.ts';

export const cards = defineDomain({
  name: 'cards',
  uses: [audit, payments],
  ports: (setting: Setting) => cardsPorts(setting, setting.stripeUrl),
  service: createCardsService,
  checks: cardsChecks,
  web: cardsModule,
});
