import type { VolunteersService } from '../../contracts/volunteers.ts';
import type { Dependencies } from '../dependencies.ts';
import type { StaffingPorts } from './ports.ts';

export interface Staffing extends Omit<Dependencies, keyof StaffingPorts>, StaffingPorts {
  readonly volunteers: VolunteersService;
}
