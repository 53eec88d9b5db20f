import type {
  ExperienceRepository,
  HoldingRepository,
  ProfileRepository,
  QualificationRepository,
} from '@guildhall/application/volunteers';
import type { Qualification } from '@guildhall/domain/volunteers';
import { eq, isNotNull, isNull, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { inText, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { experiences, holdings, profiles, qualifications } from './tables.ts';

export function qualificationRepository(database: Database): Stored<Qualification, QualificationRepository> {
  return tableRepository(database, qualifications, {
    entity: 'qualification',
    freeText: ['description'],
    uniqueText: ['name'],
    rules: { qualifications_by_name: { code: 'qualification.nameTaken', field: 'name' } },
  });
}

export function holdingRepository(database: Database): HoldingRepository {
  const rules = { holdings_once: { code: 'holding.already', field: 'qualificationId' } };
  return tableRepository(database, holdings, { entity: 'holding', rules }, ({ pager, rowsWhere }) => ({
    ofPeople: rowsWhere((ids) => sql`${holdings.personId} = any(${ids})`),
    list: pager<Parameters<HoldingRepository['list']>[0]>({
      filters: {
        qualificationId: holdings.qualificationId,
        personId: holdings.personId,
        confirmed: {
          each: (confirmed) => (confirmed ? isNotNull(holdings.confirmedAt) : isNull(holdings.confirmedAt)),
        },
      },
      sorts: { expiresOn: holdings.expiresOn },
    }),
  }));
}

export function profileRepository(database: Database): ProfileRepository {
  return tableRepository(database, profiles, {
    entity: 'volunteer profile',
    freeText: ['skills', 'preferences', 'tags'],
  });
}

export function experienceRepository(database: Database): ExperienceRepository {
  return tableRepository(
    database,
    experiences,
    { entity: 'experience', freeText: ['event', 'description'] },
    ({ pager, rowsWhere }) => ({
      ofPerson: rowsWhere((id) => eq(experiences.personId, id)),
      list: pager<Parameters<ExperienceRepository['list']>[0]>({
        filters: { personId: experiences.personId },
        search: inText(experiences.event, experiences.description),
        sorts: { heldOn: experiences.heldOn },
      }),
    }),
  );
}
