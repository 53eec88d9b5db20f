import { clientsPolicy } from '@guildhall/application/clients';
import type { AuditService } from '@guildhall/application/contracts/audit';
import type { Client, ClientsService } from '@guildhall/application/contracts/clients';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { type Access, allow, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly clients: ClientsService;
  readonly people: PeopleService;
}

export interface ClientsAccess extends Record<'see' | 'change' | 'purge', Access<Client>> {
  readonly list: Access<void>;
  readonly add: Access<void>;
}

export function clientsAccess({ clients }: Services): ClientsAccess {
  const see = guard(async (actor, { id }) => {
    allow(clientsPolicy.read(actor));
    return clients.get(id, { includeDeleted: true });
  });
  return {
    list: when(clientsPolicy.read),
    add: when(clientsPolicy.manage),
    see,
    change: see.and(clientsPolicy.manage),
    purge: see.and(clientsPolicy.purge),
  };
}
