import type { ConsentService } from '../contracts/consent.ts';
import { restrictedWanted } from '../contracts/people.ts';
import { heedEndings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { documentUseCases } from './documents.ts';
import { consentEndings } from './endings.ts';
import { obligationUseCases } from './obligations.ts';

export function createConsentService(dependencies: Dependencies): ConsentService {
  const { documents, consents, restrictions, events, jobs } = dependencies;
  const { release, ...obligations } = obligationUseCases(dependencies);

  jobs.every('consent-enforcement', 15, obligations.enforce);
  heedEndings(events, consentEndings, { ...dependencies, release });
  events.subscribe(restrictedWanted, async ({ personIds, give }) => {
    // Each sign-up asks about one person, and thousands may be restricted at once.
    if (personIds.length === 1) return give((await restrictions.has(personIds[0] as string)) ? personIds : []);
    const asked = new Set(personIds);
    give((await restrictions.all()).map(({ id }) => id).filter((id) => asked.has(id)));
  });

  return {
    ...documentUseCases(dependencies, obligations),
    ...obligations,

    exportPersonalData: async (personId) => ({
      consents: await consents.ofPerson(personId),
      restricted: await restrictions.has(personId),
    }),

    // The records stay: they are the proof of consent, and hold only an id, a time and a hash.
    async erasePersonalData({ personId, terms }) {
      await documents.mask?.(terms);
      if (await restrictions.has(personId)) await restrictions.purge(personId);
    },
  };
}
