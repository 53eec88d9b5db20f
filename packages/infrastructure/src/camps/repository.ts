import type { CampRepository, SeasonRepository } from '@guildhall/application/camps';
import type { Camp, Season } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';
import { sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { camps, seasons } from './tables.ts';

const rules = {
  camps_one_name: { code: 'camp.nameTaken', field: 'name' },
  seasons_one_a_year: { code: 'camp.seasonExists', field: 'year' },
};

export function campRepository(database: Database): Stored<Camp, CampRepository> {
  const freeText = ['name', 'description', 'website', 'contact', 'formerNames'];
  return tableRepository(database, camps, { entity: 'camp', rules, freeText }, ({ db }) => ({
    lockLedBy: (personId: Id) =>
      db
        .select()
        .from(camps)
        .where(sql`${personId} = any(${camps.leadIds})`)
        .orderBy(camps.id)
        .for('no key update')
        .execute(),
  }));
}

export function seasonRepository(database: Database): Stored<Season, SeasonRepository> {
  const options = { entity: 'camp season', rules, freeText: ['needs', 'reason'] };
  return tableRepository(database, seasons, options, ({ rowsWhere }) => ({
    ofCamps: rowsWhere((ids) => sql`${seasons.campId} = any(${ids})`),
  }));
}
