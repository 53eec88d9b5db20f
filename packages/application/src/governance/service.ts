import { secretsWanted } from '../contracts/audit.ts';
import type { GovernanceService } from '../contracts/governance.ts';
import { entrustmentsWanted } from '../contracts/people.ts';
import { heedEndings } from '../kernel/index.ts';
import { applicationUseCases } from './applications.ts';
import type { Dependencies } from './dependencies.ts';
import { governanceEndings } from './endings.ts';
import { termUseCases } from './terms.ts';

export function createGovernanceService(dependencies: Dependencies): GovernanceService {
  const { applications, votes, terms, events, jobs } = dependencies;
  const applicationCases = applicationUseCases(dependencies);
  const termCases = termUseCases(dependencies);

  jobs.every('governance-terms', 60, termCases.remindAndLapse);

  heedEndings(events, governanceEndings, { applications, withdraw: applicationCases.withdraw });
  events.subscribe(entrustmentsWanted, async ({ personId, give }) =>
    give((await termCases.termOf(personId)) ? [{ kind: 'tier' }] : []),
  );
  // Who voted, when, and how often would tell an applicant much of how it went.
  events.subscribe(secretsWanted, async ({ readerId, give }) =>
    give((await applications.ofPerson(readerId)).map(({ id }) => ({ action: 'application.voted', subjectId: id }))),
  );

  return {
    ...applicationCases,
    ...termCases,

    exportPersonalData: async (personId, readerId = personId) => ({
      applications: await applications.ofPerson(personId),
      terms: await terms.ofPerson(personId),
      // Another reader could be the applicant.
      votesCast: readerId === personId ? await votes.ofVoter(personId) : [],
    }),

    async erasePersonalData({ personId, terms: words }) {
      await applications.updateMany(
        (await applications.ofPerson(personId)).map((each) => ({ ...each, motivation: '', note: null })),
      );
      await applications.mask(words);
      for (const term of await terms.ofPerson(personId)) {
        if (term.state === 'running') await terms.update({ ...term, state: 'lapsed' });
      }
    },
  };
}
