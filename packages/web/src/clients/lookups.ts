import { clientsPolicy } from '@guildhall/application/clients';
import type { Client } from '@guildhall/application/contracts/clients';
import type { Actor } from '@guildhall/domain/kernel';
import { addressFormat, type Picker, type Subject } from '../kernel/index.ts';
import type { Services } from './access.ts';

const known = async ({ clients }: Services, actor: Actor, ids: readonly string[]): Promise<readonly Client[]> =>
  clientsPolicy.read(actor) ? clients.getByIds(ids, { includeDeleted: true }) : [];

export function clientPicker(services: Services): Picker {
  const candidate = ({ id, name, code }: Client) => ({ id, text: name, note: code });
  return {
    async search({ actor, language }, search) {
      if (!clientsPolicy.read(actor)) return [];
      return (await services.clients.list({ search, language, limit: 6, countUpTo: 1 })).rows.map(candidate);
    },
    find: async ({ actor }, id) => (await known(services, actor, [id])).map(candidate)[0],
  };
}

export function clientSubject(services: Services): Subject {
  return {
    names: async (actor, ids) =>
      (await known(services, actor, ids)).map(({ id, name }) => ({ id, text: name, href: `/clients/${id}` })),
    formats: { address: addressFormat },
  };
}
