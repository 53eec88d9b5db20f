import type { RestrictionRepository } from '@guildhall/application/consent';
import type { Restriction } from '@guildhall/domain/consent';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/index.ts';

/** Every request asks whether its actor is restricted. */
export function cachedRestrictions(
  stores: Stores,
  repository: Stored<Restriction, RestrictionRepository>,
): RestrictionRepository {
  return stores.cache(repository, {
    indexes: { person: ({ id }) => id },
    answers: { has: (store, personId) => store.where('person', personId).length > 0 },
  });
}
