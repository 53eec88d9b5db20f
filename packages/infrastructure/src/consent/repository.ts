import type {
  ConsentRepository,
  DocumentRepository,
  EditionRepository,
  RestrictionRepository,
} from '@guildhall/application/consent';
import type { Restriction } from '@guildhall/domain/consent';
import type { Id } from '@guildhall/domain/kernel';
import { eq, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { consents, documents, editions, restrictions } from './tables.ts';

export function documentRepository(database: Database): DocumentRepository {
  return tableRepository(database, documents, { entity: 'document', freeText: ['title'] });
}

export function editionRepository(database: Database): EditionRepository {
  const { insert, ofDocuments } = tableRepository(database, editions, { entity: 'edition' }, ({ rowsWhere }) => ({
    ofDocuments: rowsWhere((ids) => sql`${editions.documentId} = any(${ids})`),
  }));
  return { insert, ofDocuments };
}

export function consentRepository(database: Database): ConsentRepository {
  const rules = { consents_once: { code: 'document.alreadySigned' } };
  const { insert, ofPerson, ofDocument, list } = tableRepository(
    database,
    consents,
    { entity: 'consent', rules },
    ({ pager, rowsWhere }) => ({
      ofPerson: rowsWhere((id) => eq(consents.personId, id)),
      ofDocument: rowsWhere((id) => eq(consents.documentId, id)),
      list: pager<Parameters<ConsentRepository['list']>[0]>({
        filters: { documentId: consents.documentId, personId: consents.personId },
        sorts: { at: consents.at },
      }),
    }),
  );
  return { insert, ofPerson, ofDocument, list };
}

export function restrictionRepository(database: Database): Stored<Restriction, RestrictionRepository> {
  return tableRepository(database, restrictions, { entity: 'restriction' }, ({ rowsWhere }) => {
    const ofPerson = rowsWhere((id) => eq(restrictions.id, id));
    return { has: async (id: Id) => (await ofPerson(id)).length > 0 };
  });
}
