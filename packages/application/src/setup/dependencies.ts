import type { BudgetService } from '../contracts/budget.ts';
import type { CampaignsService } from '../contracts/campaigns.ts';
import type { CampsService } from '../contracts/camps.ts';
import type { CatalogService } from '../contracts/catalog.ts';
import type { ClientsService } from '../contracts/clients.ts';
import type { ConsentService } from '../contracts/consent.ts';
import type { FeedbackService } from '../contracts/feedback.ts';
import type { GovernanceService } from '../contracts/governance.ts';
import type { IdentityService } from '../contracts/identity.ts';
import type { OrdersService } from '../contracts/orders.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { PlacesService } from '../contracts/places.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { ShiftsService } from '../contracts/shifts.ts';
import type { TasksService } from '../contracts/tasks.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';

export interface Dependencies extends Kernel {
  readonly budget: BudgetService;
  readonly campaigns: CampaignsService;
  readonly camps: CampsService;
  readonly catalog: CatalogService;
  readonly clients: ClientsService;
  readonly consent: ConsentService;
  readonly feedback: FeedbackService;
  readonly governance: GovernanceService;
  readonly identity: IdentityService;
  readonly orders: OrdersService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly places: PlacesService;
  readonly roles: RolesService;
  readonly shifts: ShiftsService;
  readonly tasks: TasksService;
  readonly teams: TeamsService;
}
