import { createSpreadsheets, spreadsheetsMerge } from '@guildhall/application/spreadsheets';
import { spreadsheetsPorts } from '@guildhall/infrastructure/spreadsheets';
import { translate } from '../../kernel/index.ts';
import { spreadsheetsModule } from '../../spreadsheets/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';
import { teams } from './teams.ts';

export const spreadsheets = defineDomain({
  name: 'spreadsheets',
  uses: [audit, organisation, people, roles, teams],
  ports: spreadsheetsPorts,
  service: (given, { contributions }) =>
    createSpreadsheets({ ...given, translate, sheets: () => contributions.allSheets }),
  merge: spreadsheetsMerge,
  web: spreadsheetsModule,
});
