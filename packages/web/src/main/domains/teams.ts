import {
  createTeamsService,
  guardTeams,
  teamsConditions,
  teamsMerge,
  teamsSamples,
} from '@guildhall/application/teams';
import { rememberingTeams, teamsPorts } from '@guildhall/infrastructure/teams';
import { teamsModule } from '../../teams/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { governance } from './governance.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { roles } from './roles.ts';

export const teams = defineDomain({
  name: 'teams',
  uses: [audit, governance, notifications, people, roles],
  roles: ['TeamsAdmin'],
  announces: ['team'],
  ports: teamsPorts,
  service: (given, { stores }) => rememberingTeams(stores, createTeamsService(given)),
  samples: teamsSamples,
  merge: teamsMerge,
  conditions: teamsConditions,
  guard: guardTeams,
  web: teamsModule,
});
