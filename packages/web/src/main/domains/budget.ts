import { budgetMerge, budgetSamples, createBudgetService, guardBudget } from '@guildhall/application/budget';
import { budgetPorts } from '@guildhall/infrastructure/budget';
import { budgetModule } from '../../budget/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { organisation } from './organisation.ts';
import { payments } from './payments.ts';
import { teams } from './teams.ts';

export const budget = defineDomain({
  name: 'budget',
  uses: [audit, notifications, organisation, payments, teams],
  feature: 'budget',
  ports: budgetPorts,
  service: createBudgetService,
  samples: budgetSamples,
  merge: budgetMerge,
  guard: guardBudget,
  web: budgetModule,
});
