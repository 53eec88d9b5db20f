import type { CampsService } from '../contracts/camps.ts';
import { entrustmentsWanted } from '../contracts/people.ts';
import { heedEndings } from '../kernel/index.ts';
import { createAnnouncer } from './announcer.ts';
import type { Dependencies } from './dependencies.ts';
import { directoryUseCases } from './directory.ts';
import { campsEndings } from './endings.ts';
import { leadUseCases } from './leads.ts';
import { campsLedBy } from './lookups.ts';
import { recordUseCases } from './records.ts';
import { seasonUseCases } from './seasons.ts';

export function createCampsService(dependencies: Dependencies): CampsService {
  const { camps, seasons, events, unitOfWork } = dependencies;
  const announce = createAnnouncer(dependencies);
  const { noteAbsence, release, ...leads } = leadUseCases(dependencies, announce);

  heedEndings(events, campsEndings, { noteAbsence });
  events.subscribe(entrustmentsWanted, async ({ personId, give }) =>
    give((await campsLedBy(dependencies, personId)).map(() => ({ kind: 'camp' }))),
  );

  return {
    ...recordUseCases(dependencies, announce),
    ...leads,
    ...seasonUseCases(dependencies, announce),
    ...directoryUseCases(dependencies),

    exportPersonalData: async (personId) => ({
      leads: (await campsLedBy(dependencies, personId)).map(({ id, name, contact }) => ({ id, name, contact })),
    }),

    erasePersonalData: ({ personId, terms }) =>
      unitOfWork(async () => {
        await release(personId);
        await camps.mask(terms);
        await seasons.mask(terms);
      }),
  };
}
