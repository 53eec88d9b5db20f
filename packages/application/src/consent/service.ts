import type { ConsentService } from '../contracts/consent.ts';
import type { Dependencies } from './dependencies.ts';
import { documentUseCases } from './documents.ts';
import { obligationUseCases } from './obligations.ts';

export function createConsentService(dependencies: Dependencies): ConsentService {
  const { consents, restrictions, jobs } = dependencies;
  const obligations = obligationUseCases(dependencies);

  jobs.every('consent-enforcement', 15, obligations.enforce);

  return {
    ...documentUseCases(dependencies, obligations),
    ...obligations,

    exportPersonalData: async (personId) => ({
      consents: await consents.ofPerson(personId),
      restricted: await restrictions.has(personId),
    }),

    // The records stay: they are the proof of consent, and hold only an id, a time and a hash.
    async erasePersonalData({ personId }) {
      if (await restrictions.has(personId)) await restrictions.purge(personId);
    },
  };
}
