import type { AnnouncedEndRepository, AssignmentRepository, ProposalRepository } from '@guildhall/application/roles';
import type { Id, Instant, Role } from '@guildhall/domain/kernel';
import type { Assignment } from '@guildhall/domain/roles';
import { eq } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { type Stored, tableRepository } from '../kernel/repository/index.ts';
import { announcedEnds, assignments, proposals } from './tables.ts';

const rules = {
  assignments_no_overlap: { code: 'role.overlaps', field: 'role' },
  proposals_once: { code: 'role.alreadyProposed', field: 'role' },
};

export function assignmentRepository(database: Database): Stored<Assignment, AssignmentRepository> {
  return tableRepository(database, assignments, { entity: 'role assignment', rules }, ({ db, rowsWhere }) => ({
    ofPerson: rowsWhere((id) => eq(assignments.personId, id)),
    lockRole: (role: Role) =>
      db.select().from(assignments).where(eq(assignments.role, role)).orderBy(assignments.id).for('update').execute(),
  }));
}

export function announcedEndRepository(database: Database): AnnouncedEndRepository {
  return tableRepository(database, announcedEnds, { entity: 'announced end' }, ({ db }) => ({
    claim: async (id: Id, at: Instant) =>
      (await db.insert(announcedEnds).values({ id, at }).onConflictDoNothing().returning()).length > 0,
  }));
}

export function proposalRepository(database: Database): ProposalRepository {
  return tableRepository(database, proposals, { entity: 'role proposal', rules, freeText: ['reason'] });
}
