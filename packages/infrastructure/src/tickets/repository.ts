import type {
  BatchRepository,
  EventRepository,
  MarkRepository,
  RunRepository,
  TicketsPorts,
} from '@guildhall/application/tickets';
import type { Id } from '@guildhall/domain/kernel';
import type { Mark } from '@guildhall/domain/tickets';
import { and, desc, eq, notInArray, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { batches, connections, events, marks, runs } from './tables.ts';

export function eventRepository(database: Database): EventRepository {
  const rules = { events_one_a_year: { code: 'ticketEvent.yearTaken', field: 'year' } };
  return tableRepository(database, events, { entity: 'event', rules, freeText: ['name'] });
}

export function connectionRepository(database: Database): TicketsPorts['connections'] {
  return tableRepository(database, connections, { entity: 'connection' });
}

type Keys = readonly Omit<Mark, 'state'>[];

const pairsOf = (keys: Keys): SQL =>
  sql`unnest(${sql.param(keys.map(({ eventId }) => eventId))}::uuid[], ${sql.param(keys.map(({ personId }) => personId))}::uuid[])`;

export function markRepository(database: Database): MarkRepository {
  return tableRepository(database, marks, { entity: 'participation' }, ({ db, rowsWhere }) => ({
    ofEvent: rowsWhere((id) => eq(marks.eventId, id)),
    ofPerson: rowsWhere((id) => eq(marks.personId, id)),

    async markAttended(keys: Keys) {
      if (keys.length === 0) return;
      await db.execute(sql`
        insert into ${marks} (event_id, person_id, state) select distinct *, 'attended' from ${pairsOf(keys)}
        on conflict (person_id, event_id) do update set state = 'attended' where ${marks.state} <> 'attended'`);
    },

    async purgeDeclarations(keys: Keys) {
      if (keys.length === 0) return;
      const named = sql`(${marks.eventId}, ${marks.personId}) in (select * from ${pairsOf(keys)})`;
      await db.delete(marks).where(and(eq(marks.state, 'notAttending'), named));
    },
  }));
}

export function runRepository(database: Database): RunRepository {
  return tableRepository(database, runs, { entity: 'run' }, ({ db }) => ({
    ofEvent: (id: Id) => db.select().from(runs).where(eq(runs.eventId, id)).orderBy(desc(runs.id)).execute(),

    async purgeAllBut(id: Id, newest: number) {
      const kept = db
        .select({ id: runs.id })
        .from(runs)
        .where(eq(runs.eventId, id))
        .orderBy(desc(runs.id))
        .limit(newest);
      await db.delete(runs).where(and(eq(runs.eventId, id), notInArray(runs.id, kept)));
    },
  }));
}

export function batchRepository(database: Database): BatchRepository {
  return tableRepository(database, batches, { entity: 'batch of codes' }, ({ rowsWhere }) => ({
    ofCampaign: rowsWhere((id) => eq(batches.campaignId, id)),
    inState: rowsWhere((state) => eq(batches.state, state)),
  }));
}
