import type { AuditPorts } from '@guildhall/application/audit';
import type { Adapters } from '../kernel/index.ts';
import { detailRepository, entryRepository } from './repository.ts';

export function auditPorts({ database }: Adapters): AuditPorts {
  return { entries: entryRepository(database), details: detailRepository(database) };
}
