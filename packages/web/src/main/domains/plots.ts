import { createPlotsService, guardPlots, plotsChecks, plotsMerge, plotsSamples } from '@guildhall/application/plots';
import { drawSamplePlan, plotsPorts } from '@guildhall/infrastructure/plots';
import { plotsModule } from '../../plots/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { camps } from './camps.ts';
import { teams } from './teams.ts';

export const plots = defineDomain({
  name: 'plots',
  uses: [audit, camps, teams],
  feature: 'camps',
  ports: plotsPorts,
  service: createPlotsService,
  samples: ({ camps, plots }, sampling) => plotsSamples({ camps, plots, drawPlan: drawSamplePlan }, sampling),
  merge: plotsMerge,
  checks: plotsChecks,
  guard: guardPlots,
  web: plotsModule,
});
