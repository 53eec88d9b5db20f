import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { IdentityService } from '../contracts/identity.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { newPerson, PeopleService } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import { administrator, type SetupService, sampleOptions, setupInput } from '../contracts/setup.ts';
import { type ActorId, type Kernel, parse, type Samples, startSampling } from '../kernel/index.ts';

export interface SetupDependencies extends Kernel {
  readonly identity: IdentityService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  /** Each domain's, after those of the domains that it uses. */
  samples(): Promise<readonly Samples[]>;
}

/** Orchestrates the first run. It owns no table. */
export function createSetup(dependencies: SetupDependencies): SetupService {
  const { identity, organisation, people, roles, samples, unitOfWork } = dependencies;

  async function addSamples(actorId: ActorId, scale: number): Promise<void> {
    const sampling = startSampling(actorId, scale);
    for (const add of await samples()) await add(sampling);
  }

  // This is also the operator's way back in, so it undoes whatever would keep the person out.
  async function appoint(profile: z.input<typeof newPerson>): Promise<Id> {
    const { id, status, admission } = (await people.findByEmail(profile.email)) ?? (await people.create(null, profile));
    if (status === 'suspended') await people.reinstate(null, id);
    if (admission !== 'admitted') await people.moveAdmission(null, id, 'admitted');
    const terms = (await roles.list({ personId: id, role: 'Admin', limit: 500 })).rows;
    const live = terms.filter(({ phase }) => phase !== 'ended');
    if (live.some(({ phase }) => phase === 'current')) return id;
    for (const upcoming of live) await roles.end(null, upcoming.id);
    await roles.grant(null, { personId: id, role: 'Admin' });
    return id;
  }

  return {
    begin: async () => ((await roles.hasAdmin()) ? undefined : (await identity.issueSetupLink()).secret),

    complete: (secret, input, device) =>
      unitOfWork(async () => {
        const { organisationName, timeZone, currency, name, email, newPassword, language, sampleData } = parse(
          setupInput,
          input,
        );
        await identity.redeemSetupLink(secret);
        if (await roles.hasAdmin()) throw new RuleViolation('setup.alreadyDone');
        const adminId = await appoint({ name, email, language });
        await organisation.update(adminId, { name: organisationName, timeZone, currency });
        await identity.setPassword(adminId, adminId, { newPassword });
        if (sampleData) await addSamples(adminId, 1);
        return identity.startSession(adminId, device);
      }),

    appointAdministrator: (input) =>
      unitOfWork(async () => {
        return (await identity.issuePasswordLink(null, await appoint(parse(administrator, input)))).secret;
      }),

    addSampleData: (actorId, options = {}) =>
      unitOfWork(async () => addSamples(actorId, parse(sampleOptions, options).scale)),
  };
}
