import type { AuditService } from '../contracts/audit.ts';
import type { Kernel } from '../kernel/index.ts';
import type { PeoplePorts } from './ports.ts';

export interface Dependencies extends Kernel, PeoplePorts {
  readonly audit: AuditService;
}
