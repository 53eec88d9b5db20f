import type { AuditService } from '../contracts/audit.ts';
import type { Kernel } from '../kernel/index.ts';
import type { WebhooksPorts } from './ports.ts';

export interface Dependencies extends Kernel, WebhooksPorts {
  readonly audit: AuditService;
  announced(): Promise<readonly string[]>;
}

export const secretPurpose = 'the secret of a webhook';
