import type { TermRepository } from '@guildhall/application/governance';
import type { Term } from '@guildhall/domain/governance';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/index.ts';

/** Every request asks for its actor's tier. */
export function cachedTerms(stores: Stores, repository: Stored<Term, TermRepository>): TermRepository {
  return stores.cache(repository, {
    indexes: { person: (term) => term.personId },
    answers: { ofPerson: (store, personId) => store.where('person', personId) },
  });
}
