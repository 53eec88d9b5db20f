import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { FeaturesService } from '../contracts/features.ts';
import type { IdentityService } from '../contracts/identity.ts';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { newPerson } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import { administrator, type Purpose, type SetupService, setupInput } from '../contracts/setup.ts';
import { parse } from '../kernel/index.ts';
import { type SampleDependencies, sampleUseCases } from './sample-data.ts';

export interface SetupDependencies extends SampleDependencies {
  readonly identity: IdentityService;
  readonly organisation: OrganisationService;
  readonly roles: RolesService;
  /** Without these, every feature stays on. Each is named before those that it needs. */
  readonly features?: FeaturesService;
  unsuitedTo?(purpose: Purpose): readonly string[];
}

/** Orchestrates the first run. It owns no table. */
export function createSetup(dependencies: SetupDependencies): SetupService {
  const { identity, organisation, people, roles, unitOfWork } = dependencies;
  const samples = sampleUseCases(dependencies);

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
    ...samples,

    begin: async () => ((await roles.hasAdmin()) ? undefined : (await identity.issueSetupLink()).secret),

    complete: (secret, input, device) =>
      unitOfWork(async () => {
        const { organisationName, timeZone, currency, name, email, newPassword, language, purpose, sampleData } = parse(
          setupInput,
          input,
        );
        await identity.redeemSetupLink(secret);
        if (await roles.hasAdmin()) throw new RuleViolation('setup.alreadyDone');
        const adminId = await appoint({ name, email, language });
        await organisation.update(adminId, { name: organisationName, timeZone, currency });
        await identity.setPassword(adminId, adminId, { newPassword });
        for (const feature of dependencies.unsuitedTo?.(purpose) ?? [])
          await dependencies.features?.update(adminId, feature, { on: false });
        if (sampleData) await samples.addSampleData(adminId);
        return identity.startSession(adminId, device);
      }),

    appointAdministrator: (input) =>
      unitOfWork(async () => {
        return (await identity.issuePasswordLink(null, await appoint(parse(administrator, input)))).secret;
      }),
  };
}
