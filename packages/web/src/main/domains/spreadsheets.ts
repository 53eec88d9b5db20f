import { createSpreadsheetsService } from '@guildhall/application/spreadsheets';
import { spreadsheetsPorts } from '@guildhall/infrastructure/spreadsheets';
import { spreadsheetsModule, translate } from '../../spreadsheets/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { catalog } from './catalog.ts';
import { clients } from './clients.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { places } from './places.ts';
import { roles } from './roles.ts';
import { tasks } from './tasks.ts';
import { teams } from './teams.ts';

export const spreadsheets = defineDomain({
  name: 'spreadsheets',
  uses: [audit, catalog, clients, organisation, people, places, roles, tasks, teams],
  ports: spreadsheetsPorts,
  service: (given) => createSpreadsheetsService({ ...given, translate }),
  web: spreadsheetsModule,
});
