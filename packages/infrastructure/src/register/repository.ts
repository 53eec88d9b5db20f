import type { Language } from '@guildhall/application/kernel';
import type { EntryRepository, FieldRepository, NoteRepository } from '@guildhall/application/register';
import type { Entry, Field } from '@guildhall/domain/register';
import { sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { groupsOf, inOrder } from './grouping.ts';
import { entries, fields, notes } from './tables.ts';

export function fieldRepository(database: Database): Stored<Field, FieldRepository> {
  const rules = { fields_one_name: { code: 'field.nameTaken', field: 'name' } };
  return tableRepository(
    database,
    fields,
    { entity: 'field', rules, freeText: ['choices'], uniqueText: ['name'] },
    ({ db }) => ({
      hold: () => db.select().from(fields).for('share').execute(),
    }),
  );
}

export function entryRepository(database: Database): Stored<Entry, EntryRepository> {
  const rules = { entries_one_number: { code: 'register.numberTaken', field: 'memberNumber' } };
  const freeText = ['street', 'postalCode', 'country', 'tags', 'contacts', 'values'];
  return tableRepository(
    database,
    entries,
    { entity: 'entry', rules, freeText, uniqueText: ['memberNumber'] },
    ({ db, rowsWhere }) => ({
      ofPeople: rowsWhere((ids) => sql`${entries.id} = any(${ids})`),
      async groupedBy(key: string, language?: Language) {
        const groups = groupsOf(await db.select().from(entries).orderBy(entries.id), key);
        return language ? inOrder(groups, language) : groups;
      },
    }),
  );
}

export function noteRepository(database: Database): NoteRepository {
  return tableRepository(database, notes, { entity: 'note', freeText: ['text'] }, ({ rowsWhere }) => ({
    about: rowsWhere((ids) => sql`${notes.personId} = any(${ids})`),
  }));
}
