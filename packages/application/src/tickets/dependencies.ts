import type { LocalDate } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import type { BudgetService } from '../contracts/budget.ts';
import type { CampaignsService } from '../contracts/campaigns.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import { type Kernel, localDateOf } from '../kernel/index.ts';
import type { TicketsPorts } from './ports.ts';

export interface Dependencies extends Kernel, TicketsPorts {
  readonly audit: AuditService;
  readonly budget: BudgetService;
  readonly campaigns: CampaignsService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
}

export async function todayOf({ clock, organisation }: Dependencies): Promise<LocalDate> {
  return localDateOf(clock.now(), (await organisation.get()).timeZone);
}
