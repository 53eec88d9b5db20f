import type { Organisation } from '@guildhall/domain/organisation';
import type { Repository } from '../kernel/index.ts';

export type OrganisationRepository = Pick<Repository<Organisation, string>, 'all' | 'update' | 'upsert'>;

export interface OrganisationPorts {
  readonly settings: OrganisationRepository;
}
