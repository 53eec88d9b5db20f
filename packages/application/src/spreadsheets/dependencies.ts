import type { AuditService } from '../contracts/audit.ts';
import type { CatalogService } from '../contracts/catalog.ts';
import type { ClientsService } from '../contracts/clients.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { PlacesService } from '../contracts/places.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { Translate } from '../contracts/spreadsheets.ts';
import type { TasksService } from '../contracts/tasks.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';
import type { SpreadsheetsPorts } from './ports.ts';

/** The services that own the records, and those that own what the records refer to. */
export interface Owners {
  readonly catalog: CatalogService;
  readonly clients: ClientsService;
  readonly people: PeopleService;
  readonly places: PlacesService;
  readonly roles: RolesService;
  readonly tasks: TasksService;
  readonly teams: TeamsService;
  readonly translate: Translate;
}

export interface Dependencies extends Kernel, SpreadsheetsPorts, Owners {
  readonly audit: AuditService;
  readonly organisation: OrganisationService;
}
