import type { AuditService } from '../contracts/audit.ts';
import type { Kernel } from '../kernel/index.ts';
import type { MailPorts, WriteMail } from './ports.ts';

export interface Dependencies extends Kernel, MailPorts {
  readonly audit: AuditService;
  readonly write: WriteMail;
}
