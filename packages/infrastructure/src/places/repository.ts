import type { InstallationRepository, PlaceRepository } from '@guildhall/application/places';
import type { Place } from '@guildhall/domain/places';
import { isNull, ne, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { installations, places } from './tables.ts';

const rules = { places_pkey: { code: 'place.codeTaken', field: 'code' } };

export function placeRepository(database: Database): Stored<Place, PlaceRepository, string> {
  return tableRepository(database, places, { entity: 'place', rules }, ({ db, rowsWhere }) => ({
    countries: () => db.select().from(places).where(isNull(places.parentCode)).execute(),
    partsOf: rowsWhere((codes) => sql`${places.parentCode} = any(${codes})`),
  }));
}

export function installationRepository(database: Database): InstallationRepository {
  return tableRepository(database, installations, { entity: 'installation' }, ({ db }) => ({
    async claim(source: string, edition: string) {
      const written = await db
        .insert(installations)
        .values({ source, edition })
        .onConflictDoUpdate({
          target: installations.source,
          set: { edition },
          setWhere: ne(installations.edition, edition),
        })
        .returning();
      return written.length > 0;
    },
  }));
}
