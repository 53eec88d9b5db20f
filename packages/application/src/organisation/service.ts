import { expectVersion, patch } from '@guildhall/domain/kernel';
import { type Organisation, unconfigured } from '@guildhall/domain/organisation';
import type { AuditService } from '../contracts/audit.ts';
import { type OrganisationService, organisationChanges } from '../contracts/organisation.ts';
import { type Kernel, parse } from '../kernel/index.ts';
import type { OrganisationPorts } from './ports.ts';

interface Dependencies extends Kernel, OrganisationPorts {
  readonly audit: AuditService;
}

export function createOrganisationService({ settings, audit, unitOfWork }: Dependencies): OrganisationService {
  const get = async (): Promise<Organisation> => (await settings.all())[0] ?? unconfigured;

  return {
    get,

    update: (actorId, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(organisationChanges, input);
        const before = await get();
        expectVersion(before, version);
        const changed = patch(before, changes);
        const after = await (before === unconfigured
          ? settings.upsert({ ...changed, version: 1 })
          : settings.update(changed));
        await audit.record({ actorId, action: 'organisation.updated', subjectId: after.id, before, after });
        return after;
      }),
  };
}
