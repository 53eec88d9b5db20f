import { createTeamPagesService, guardTeamPages, teamPagesSamples } from '@guildhall/application/teampages';
import { teamPagesPorts } from '@guildhall/infrastructure/teampages';
import { teamPagesModule } from '../../teampages/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { people } from './people.ts';
import { teams } from './teams.ts';

export const teampages = defineDomain({
  name: 'teampages',
  uses: [audit, people, teams],
  feature: 'teampages',
  suits: [],
  ports: teamPagesPorts,
  service: createTeamPagesService,
  samples: teamPagesSamples,
  guard: guardTeamPages,
  web: teamPagesModule,
});
