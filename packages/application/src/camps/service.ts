import type { CampsService } from '../contracts/camps.ts';
import { entrustmentsWanted } from '../contracts/people.ts';
import { heedEndings } from '../kernel/index.ts';
import { createAnnouncer } from './announcer.ts';
import type { Dependencies } from './dependencies.ts';
import { directoryUseCases } from './directory.ts';
import { campsEndings } from './endings.ts';
import { enquiryUseCases } from './enquiries.ts';
import { leadUseCases } from './leads.ts';
import { campsLedBy } from './lookups.ts';
import { pictureUseCases } from './pictures.ts';
import { recordUseCases } from './records.ts';
import { seasonUseCases } from './seasons.ts';
import { settingsUseCases } from './settings.ts';

export function createCampsService(dependencies: Dependencies): CampsService {
  const { camps, seasons, extras, events, unitOfWork } = dependencies;
  const announce = createAnnouncer(dependencies);
  const { noteAbsence, release, ...leads } = leadUseCases(dependencies, announce);
  const directory = directoryUseCases(dependencies);

  heedEndings(events, campsEndings, { noteAbsence });
  events.subscribe(entrustmentsWanted, async ({ personId, give }) =>
    give((await campsLedBy(dependencies, personId)).map(() => ({ kind: 'camp' }))),
  );

  return {
    ...recordUseCases(dependencies, announce),
    ...leads,
    ...seasonUseCases(dependencies, announce),
    ...directory,
    ...settingsUseCases(dependencies),
    ...pictureUseCases(dependencies, directory.getListing),
    ...enquiryUseCases(dependencies, directory.getListing),

    exportPersonalData: async (personId) => ({
      leads: (await campsLedBy(dependencies, personId)).map(({ id, name, contact }) => ({ id, name, contact })),
      enquiries: (await extras?.enquiries.ofSender(personId)) ?? [],
    }),

    erasePersonalData: ({ personId, terms }) =>
      unitOfWork(async () => {
        await release(personId);
        await camps.mask(terms);
        await seasons.mask(terms);
        if (!extras) return;
        for (const { id } of await extras.enquiries.ofSender(personId)) await extras.enquiries.purge(id);
        await extras.enquiries.mask(terms);
      }),
  };
}
