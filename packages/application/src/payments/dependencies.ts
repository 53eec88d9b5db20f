import type { LocalDate } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import type { MailService } from '../contracts/mail.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import { type Kernel, localDateOf } from '../kernel/index.ts';
import type { PaymentsPorts } from './ports.ts';

export interface Dependencies extends Kernel, PaymentsPorts {
  readonly audit: AuditService;
  readonly mail: MailService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
}

export const todayOf = async ({ clock, organisation }: Dependencies): Promise<LocalDate> =>
  localDateOf(clock.now(), (await organisation.get()).timeZone);
