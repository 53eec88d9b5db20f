import { budgetSamples } from '../budget/samples.ts';
import { campaignsSamples } from '../campaigns/samples.ts';
import { campsSamples } from '../camps/samples.ts';
import { catalogSamples } from '../catalog/samples.ts';
import { clientsSamples } from '../clients/samples.ts';
import { consentSamples } from '../consent/samples.ts';
import type { SetupService } from '../contracts/setup.ts';
import { feedbackSamples } from '../feedback/samples.ts';
import { governanceSamples } from '../governance/samples.ts';
import { ordersSamples } from '../orders/samples.ts';
import { peopleSamples } from '../people/samples.ts';
import { rolesSamples } from '../roles/samples.ts';
import { createSetup, type SetupDependencies } from '../setup/service.ts';
import { shiftsSamples } from '../shifts/samples.ts';
import { tasksSamples } from '../tasks/samples.ts';
import { teamsSamples } from '../teams/samples.ts';

const samples = [
  peopleSamples,
  rolesSamples,
  teamsSamples,
  tasksSamples,
  consentSamples,
  governanceSamples,
  clientsSamples,
  catalogSamples,
  ordersSamples,
  shiftsSamples,
  budgetSamples,
  campsSamples,
  feedbackSamples,
  campaignsSamples,
];

type AllOf<Takers> = [Takers] extends [(services: infer Services, ...more: never[]) => unknown] ? Services : never;

/** Set-up with the sample data of a fixed list of domains, whose services it takes. `createSetup` takes any. */
export function createSetupService(
  dependencies: Omit<SetupDependencies, 'samples'> & AllOf<(typeof samples)[number]>,
): SetupService {
  return createSetup({
    ...dependencies,
    samples: async () => samples.map((add) => (sampling) => add(dependencies, sampling)),
  });
}
