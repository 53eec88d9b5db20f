import type { OrganisationRepository } from '@guildhall/application/organisation';
import type { Organisation } from '@guildhall/domain/organisation';
import type { Database } from '../kernel/database/database.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { settings } from './tables.ts';

export function organisationRepository(database: Database): Stored<Organisation, OrganisationRepository> {
  return tableRepository(database, settings, { entity: 'organisation' });
}
