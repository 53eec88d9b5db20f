import { createPaymentsService, paymentsMerge } from '@guildhall/application/payments';
import { paymentsPorts } from '@guildhall/infrastructure/payments';
import { paymentsModule } from '../../payments/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { mail } from './mail.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';

export const payments = defineDomain({
  name: 'payments',
  uses: [audit, mail, organisation, people],
  roles: ['FinanceAdmin'],
  ports: paymentsPorts,
  service: createPaymentsService,
  merge: paymentsMerge,
  web: paymentsModule,
});
