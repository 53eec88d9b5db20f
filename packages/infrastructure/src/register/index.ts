import { byCode } from '@guildhall/application/kernel';
import type { RegisterPorts } from '@guildhall/application/register';
import type { Entry } from '@guildhall/domain/register';
import type { Adapters } from '../kernel/index.ts';
import { groupsOf, inOrder } from './grouping.ts';
import { entryRepository, fieldRepository, noteRepository } from './repository.ts';

const idOrder = byCode<Entry>(({ id }) => id);

export function registerPorts({ database, stores }: Adapters): RegisterPorts {
  return {
    fields: stores.cache(fieldRepository(database)),
    entries: stores.cache(entryRepository(database), {
      indexes: { person: ({ id }) => id },
      answers: {
        all: (store) => store.ordered('id', idOrder).slice(),
        ofPeople: (store, ids) => store.whereAny('person', ids),
        groupedBy(store, key, language) {
          const groups = store.derived(key, () => groupsOf(store.ordered('id', idOrder), key));
          return language ? store.derived(`${key} ${language}`, () => inOrder(groups, language)) : groups;
        },
      },
    }),
    notes: noteRepository(database),
  };
}
