import { auditMerge, createAuditService } from '@guildhall/application/audit';
import { auditPorts } from '@guildhall/infrastructure/audit';
import { auditModule } from '../../audit/index.ts';
import { defineDomain } from '../domain.ts';

export const audit = defineDomain({
  name: 'audit',
  ports: auditPorts,
  service: createAuditService,
  merge: auditMerge,
  web: auditModule,
});
