import type { AuditService } from '../contracts/audit.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { PlacesService } from '../contracts/places.ts';
import type { Kernel } from '../kernel/index.ts';
import type { ClientsPorts } from './ports.ts';

export interface Dependencies extends Kernel, ClientsPorts {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly places: PlacesService;
}
