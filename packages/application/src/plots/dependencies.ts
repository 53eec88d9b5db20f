import type { AuditService } from '../contracts/audit.ts';
import type { CampsService } from '../contracts/camps.ts';
import type { TeamsService } from '../contracts/teams.ts';
import type { Kernel } from '../kernel/index.ts';
import type { PlotsPorts } from './ports.ts';

export interface Dependencies extends Kernel, PlotsPorts {
  readonly audit: AuditService;
  readonly camps: CampsService;
  readonly teams: TeamsService;
}
