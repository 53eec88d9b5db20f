import type { PeopleQuery, PersonRepository } from '@guildhall/application/people';
import type { Person } from '@guildhall/domain/people';
import { eq, isNotNull, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical, folded } from '../kernel/repository/pager.ts';
import { type Stored, tableRepository } from '../kernel/repository/table-repository.ts';
import { people } from './tables.ts';

const rules = { people_one_email: { code: 'person.emailTaken', field: 'email' } };

export function personRepository(database: Database): Stored<Person, PersonRepository> {
  return tableRepository(database, people, { entity: 'person', rules }, ({ rowsWhere, pager }) => {
    const page = pager<PeopleQuery>({
      choices: { status: (status) => (status === 'deleted' ? isNotNull(people.deletedAt) : eq(people.status, status)) },
      search: (pattern) =>
        sql`${folded(sql`concat_ws(' ', ${people.name}, ${people.email}, ${people.city})`)} like ${pattern}`,
      sorts: {
        name: alphabetical(people.name),
        email: alphabetical(people.email),
        city: alphabetical(people.city),
        createdAt: people.createdAt,
      },
    });
    return {
      withEmails: rowsWhere(
        (emails) => sql`lower(${people.email} collate "C") = any(${emails}) and ${people.deletedAt} is null`,
      ),
      list: (query: PeopleQuery) => page(query, { includeDeleted: query.status === 'deleted' }),
    };
  });
}
