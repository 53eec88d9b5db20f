import { hasExpired } from '@guildhall/domain/identity';
import type { IdentityService } from '../contracts/identity.ts';
import { allRows, heedEndings } from '../kernel/index.ts';
import { createPuzzle } from './captcha.ts';
import { credentialUseCases } from './credentials.ts';
import type { Dependencies } from './dependencies.ts';
import { identityEndings } from './endings.ts';
import { letterUseCases } from './letters.ts';
import { linkUseCases } from './links.ts';
import { passwordUseCases } from './passwords.ts';

export function createIdentityService(dependencies: Dependencies): IdentityService {
  const { accounts, credentials, links, attempts, clock, events, jobs, unitOfWork } = dependencies;
  const credentialCases = credentialUseCases(dependencies);
  const passwordCases = passwordUseCases(dependencies, credentialCases);

  heedEndings(events, identityEndings, dependencies);

  const sweep = (): Promise<void> =>
    unitOfWork(async () => {
      const now = clock.now();
      await attempts.purgeExpired(now);
      await links.purgeExpired(now);
      const lapsed = (await credentials.all()).filter((credential) => hasExpired(credential, now));
      for (const { id } of lapsed) await credentials.purge(id);
    });
  jobs.every('identity-sweep', 60, sweep);

  return {
    ...credentialCases,
    ...passwordCases,
    ...linkUseCases(dependencies, { ...credentialCases, ...passwordCases }),
    ...letterUseCases(dependencies),
    createCaptcha: () => createPuzzle(dependencies),
    sweep,

    exportPersonalData: async (personId) => ({
      hasAccount: await accounts.exists(personId),
      credentials: await allRows((paging) => credentialCases.listCredentials(personId, paging)),
    }),

    async erasePersonalData({ personId, terms }) {
      if (await accounts.exists(personId)) await accounts.purge(personId);
      await credentials.mask(terms);
      // A sign-up that was never finished has the person's details, but not their id.
      for (const { secretHash } of await links.mask(terms)) await links.take(secretHash);
    },
  };
}
