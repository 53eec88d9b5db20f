import type { AuditService } from '../contracts/audit.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';
import type { OpenSheet, Translate } from '../kernel/sheets/index.ts';
import type { SpreadsheetsPorts } from './ports.ts';

export interface Dependencies extends Kernel, SpreadsheetsPorts {
  readonly audit: AuditService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  readonly teams: TeamsService;
  readonly translate: Translate;
  /** The kinds of record that the domains offer. */
  sheets(): readonly OpenSheet[];
}
