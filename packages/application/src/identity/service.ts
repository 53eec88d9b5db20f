import { hasExpired } from '@guildhall/domain/identity';
import type { IdentityService } from '../contracts/identity.ts';
import { personDeactivated } from '../contracts/people.ts';
import { credentialUseCases } from './credentials.ts';
import type { Dependencies } from './dependencies.ts';
import { linkUseCases } from './links.ts';
import { passwordUseCases } from './passwords.ts';

export function createIdentityService(dependencies: Dependencies): IdentityService {
  const { credentials, links, attempts, clock, events, jobs, unitOfWork } = dependencies;
  const credentialCases = credentialUseCases(dependencies);
  const passwordCases = passwordUseCases(dependencies, credentialCases);

  // Being reinstated must not revive a sign-in, token or link from before.
  events.subscribe(personDeactivated, async ({ personId }) => {
    for (const { id } of await credentials.ofPerson(personId)) await credentials.purge(id);
    await links.takeAll('password', personId);
  });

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
    sweep,
  };
}
