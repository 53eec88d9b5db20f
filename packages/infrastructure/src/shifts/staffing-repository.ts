import type { AvailabilityRepository, HoursEntryRepository, OfferRepository } from '@guildhall/application/shifts';
import { eq, or, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { inText, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { availabilities, hoursEntries, offers } from './tables.ts';

export function availabilityRepository(database: Database): AvailabilityRepository {
  return tableRepository(database, availabilities, { entity: 'availability' }, ({ rowsWhere }) => ({
    ofPerson: rowsWhere((id) => eq(availabilities.personId, id)),
  }));
}

export function offerRepository(database: Database): OfferRepository {
  const rules = { offers_once: { code: 'shiftOffer.already' } };
  return tableRepository(database, offers, { entity: 'offer', rules }, ({ rowsWhere }) => ({
    ofPerson: rowsWhere((id) => or(eq(offers.personId, id), eq(offers.recipientId, id))),
    pending: rowsWhere<void>(() => sql`${offers.state} in ('offered', 'accepted')`),
  }));
}

export function hoursEntryRepository(database: Database): HoursEntryRepository {
  return tableRepository(database, hoursEntries, { entity: 'hours', freeText: ['reason'] }, ({ pager, rowsWhere }) => ({
    ofPerson: rowsWhere((id) => eq(hoursEntries.personId, id)),
    list: pager<Parameters<HoursEntryRepository['list']>[0]>({
      filters: {
        personId: hoursEntries.personId,
        teamId: hoursEntries.teamId,
        state: oneOf(hoursEntries.state),
        teamIds: (ids) => sql`${hoursEntries.teamId} = any(${ids})`,
        except: (ids) => sql`${hoursEntries.teamId} <> all(${ids})`,
      },
      search: inText(hoursEntries.reason),
      sorts: { workedOn: hoursEntries.workedOn },
    }),
  }));
}
