import type {
  ApplicationRepository,
  StepRepository,
  TermRepository,
  VoteRepository,
} from '@guildhall/application/governance';
import type { Term } from '@guildhall/domain/governance';
import { eq } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { inText, oneOf, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { applications, steps, terms, votes } from './tables.ts';

const rules = { applications_one_pending: { code: 'application.alreadyPending' } };

export function applicationRepository(database: Database): ApplicationRepository {
  return tableRepository(
    database,
    applications,
    { entity: 'application', rules, freeText: ['motivation', 'note'] },
    ({ pager, rowsWhere }) => ({
      ofPerson: rowsWhere((id) => eq(applications.personId, id)),
      list: pager<Parameters<ApplicationRepository['list']>[0]>({
        filters: { personId: applications.personId, state: oneOf(applications.state), tier: oneOf(applications.tier) },
        search: inText(applications.motivation),
        sorts: { createdAt: applications.createdAt },
      }),
    }),
  );
}

export function stepRepository(database: Database): StepRepository {
  const { insert, ofApplication } = tableRepository(
    database,
    steps,
    { entity: 'application step' },
    ({ rowsWhere }) => ({
      ofApplication: rowsWhere((id) => eq(steps.applicationId, id)),
    }),
  );
  return { insert, ofApplication };
}

export function voteRepository(database: Database): VoteRepository {
  return tableRepository(database, votes, { entity: 'vote' }, ({ rowsWhere }) => ({
    ofApplication: rowsWhere((id) => eq(votes.applicationId, id)),
    ofVoter: rowsWhere((id) => eq(votes.voterId, id)),
  }));
}

export function termRepository(database: Database): Stored<Term, TermRepository> {
  return tableRepository(database, terms, { entity: 'term' }, ({ rowsWhere }) => ({
    ofPerson: rowsWhere((id) => eq(terms.personId, id)),
  }));
}
