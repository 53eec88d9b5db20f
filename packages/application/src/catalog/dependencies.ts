import type { AuditService } from '../contracts/audit.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { Kernel } from '../kernel/index.ts';
import type { CatalogPorts } from './ports.ts';

export interface Dependencies extends Kernel, CatalogPorts {
  readonly audit: AuditService;
  readonly organisation: OrganisationService;
}
