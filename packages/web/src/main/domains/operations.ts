import { createOperationsService } from '@guildhall/application/operations';
import { operationsPorts } from '@guildhall/infrastructure/operations';
import { operationsModule } from '../../operations/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { roles } from './roles.ts';

export const operations = defineDomain({
  name: 'operations',
  uses: [audit, notifications, roles],
  ports: operationsPorts,
  service: (given, { contributions }) => createOperationsService({ ...given, findings: contributions.findings }),
  web: operationsModule,
});
