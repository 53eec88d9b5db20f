import type { AuditService } from '../contracts/audit.ts';
import type { CatalogService } from '../contracts/catalog.ts';
import type { ClientsService } from '../contracts/clients.ts';
import type { MailService } from '../contracts/mail.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PaymentsService } from '../contracts/payments.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { PlacesService } from '../contracts/places.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { Kernel } from '../kernel/index.ts';
import type { OrdersPorts } from './ports.ts';

export interface Dependencies extends Kernel, OrdersPorts {
  readonly audit: AuditService;
  readonly catalog: CatalogService;
  readonly clients: ClientsService;
  readonly mail: MailService;
  readonly notifications: NotificationsService;
  readonly organisation: OrganisationService;
  /** Without it, orders have no bills and are paid only by `recordPayment`. */
  readonly payments?: PaymentsService;
  readonly people: PeopleService;
  readonly places: PlacesService;
  readonly roles: RolesService;
}
