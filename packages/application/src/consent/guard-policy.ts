import type { Actor } from '@guildhall/domain/kernel';
import type { ConsentService, GuardedConsent, SeenConsent } from '../contracts/consent.ts';
import { ifKnown } from '../kernel/index.ts';
import { consentPolicy } from './policy.ts';

export function guardConsent(consent: ConsentService): GuardedConsent {
  function seenBy(actor: Actor): SeenConsent {
    const manages = consentPolicy.manage(actor);
    const get: SeenConsent['get'] = async (id) => {
      const obligation = (await consent.obligationsOf(actor.id)).find((each) => each.id === id);
      return { ...(obligation ?? ifKnown('document', id, await consent.get(id), () => manages)), obligation };
    };
    return {
      get,
      getByIds: async (ids) => (manages ? consent.getByIds(ids) : []),
      editions: async (id) => consent.editions((await get(id)).id),
      list: async (query) => (manages ? consent.list(query) : { total: 0, rows: [] }),
      records: (id, query) => consent.records(id, manages ? query : { ...query, personId: actor.id }),
      unsigned: async (id) => (manages ? consent.unsigned(id) : []),
      obligations: () => consent.obligationsOf(actor.id),
    };
  }
  return { ...consent, seenBy };
}
