import type {
  CampPictureRepository,
  CampRepository,
  CampSettingsRepository,
  EnquiryQuery,
  EnquiryRepository,
  SeasonRepository,
} from '@guildhall/application/camps';
import type { Camp, CampSettings, Season } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';
import { eq, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { inText, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { camps, enquiries, pictures, seasons, settings } from './tables.ts';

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

export function settingsRepository(database: Database): Stored<CampSettings, CampSettingsRepository, string> {
  const rules = { settings_pkey: { code: 'error.staleVersion' } };
  return tableRepository(database, settings, { entity: 'camp settings', rules });
}

export function pictureRepository(database: Database): CampPictureRepository {
  return tableRepository(database, pictures, { entity: 'picture' });
}

export function enquiryRepository(database: Database): EnquiryRepository {
  const options = { entity: 'enquiry', freeText: ['text'] };
  return tableRepository(database, enquiries, options, ({ pager, rowsBy, rowsWhere }) => {
    const latest = rowsBy(sql`where ${enquiries.senderId} = ${sql.placeholder('senderId')}
      and ${enquiries.campId} = ${sql.placeholder('campId')} order by ${enquiries.sentAt} desc limit 1`);
    return {
      list: pager<EnquiryQuery>({
        filters: { campId: enquiries.campId },
        search: inText(enquiries.text),
        sorts: { sentAt: enquiries.sentAt },
      }),
      ofSender: rowsWhere((id) => eq(enquiries.senderId, id)),
      latest: async (senderId: Id, campId: Id) => (await latest({ senderId, campId }))[0],
    };
  });
}
