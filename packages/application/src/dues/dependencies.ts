import type { AuditService } from '../contracts/audit.ts';
import type { PaymentsService } from '../contracts/payments.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { Kernel } from '../kernel/index.ts';
import type { DuesPorts } from './ports.ts';

export interface Dependencies extends Kernel, DuesPorts {
  readonly audit: AuditService;
  readonly payments: PaymentsService;
  readonly people: PeopleService;
}
