import type { EventRepository, FeedRepository, RotaRepository, ShiftRepository } from '@guildhall/application/shifts';
import type { Id } from '@guildhall/domain/kernel';
import type { Rota, ShiftEvent } from '@guildhall/domain/shifts';
import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical, inText, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { events, feeds, rotas, shifts } from './tables.ts';

export function eventRepository(database: Database): Stored<ShiftEvent, EventRepository> {
  return tableRepository(database, events, { entity: 'event', freeText: ['name', 'description'] }, ({ pager }) => ({
    list: pager<Parameters<EventRepository['list']>[0]>({
      search: inText(events.name),
      sorts: { startsOn: events.startsOn, name: alphabetical(events.name) },
    }),
  }));
}

export function rotaRepository(database: Database): Stored<Rota, RotaRepository> {
  return tableRepository(
    database,
    rotas,
    { entity: 'rota', freeText: ['name', 'description', 'tags'] },
    ({ rowsWhere }) => ({
      ofEvent: rowsWhere((id) => eq(rotas.eventId, id)),
    }),
  );
}

export function shiftRepository(database: Database): ShiftRepository {
  return tableRepository(
    database,
    shifts,
    { entity: 'shift', freeText: ['title', 'notes'], kept: ['eventId', 'confirmed', 'pending', 'waiting'] },
    ({ rowsWhere }) => ({
      ofRotas: rowsWhere((ids) => and(sql`${shifts.rotaId} = any(${ids})`, isNull(shifts.cancelledAt))),
    }),
  );
}

export function feedRepository(database: Database): FeedRepository {
  return tableRepository(database, feeds, { entity: 'calendar feed' }, ({ db, rowsWhere }) => {
    const withHash = rowsWhere<string>((hash) => eq(feeds.secretHash, hash));
    return {
      findBySecretHash: async (hash: string) => (await withHash(hash))[0],
      purgeOfPerson: async (id: Id) => (await db.delete(feeds).where(eq(feeds.personId, id)).returning()).length > 0,
    };
  });
}
