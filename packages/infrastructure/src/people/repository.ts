import type {
  AddressRepository,
  PeopleQuery,
  PersonRepository,
  PictureRepository,
  StaffViewRepository,
} from '@guildhall/application/people';
import type { Id } from '@guildhall/domain/kernel';
import { audiences, type Person, type Viewer } from '@guildhall/domain/people';
import { and, eq, isNotNull, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical, inText, type Stored, tableRepository } from '../kernel/repository/index.ts';
import { createGrouping } from '../kernel/stores/grouping.ts';
import { likenessKeys } from './likeness.ts';
import { addresses, people, portraits, views } from './tables.ts';

const emailTaken = { code: 'person.emailTaken', field: 'email' };
const rules = { people_one_email: emailTaken, addresses_pkey: emailTaken };

/** The column, or null where the viewer may not read it. It is `mayRead` in SQL. */
function readable(field: 'email' | 'city'): SQL {
  const audience = sql`${people.audiences} ->> ${sql.raw(`'${field}'`)}`;
  return sql`case when ${audience} = any(${sql.placeholder('reach')}::text[]) or ${people.id} = ${sql.placeholder('viewerId')}
    or (${audience} = 'teammates' and ${people.id} = any(${sql.placeholder('teammateIds')}::uuid[])) then nullif(${people[field]}, ${people.id} || '@none.invalid') end`;
}

function hasStatus(status: NonNullable<PeopleQuery['status']> | 'admitted'): SQL | undefined {
  if (status === 'deleted')
    return and(isNotNull(people.deletedAt), sql`${people.email} <> ${people.id} || '@erased.invalid'`);
  if (status === 'leaving') return isNotNull(people.erasureDueAt);
  if (status === 'active' || status === 'suspended')
    return and(eq(people.status, status), eq(people.admission, 'admitted'));
  return and(eq(people.admission, status), status === 'waiting' ? eq(people.status, 'active') : undefined);
}

interface ViewedQuery extends Omit<PeopleQuery, 'status'> {
  readonly status: Parameters<typeof hasStatus>[0];
  readonly reach: readonly string[];
  readonly viewerId: Id | null;
  readonly teammateIds: readonly Id[];
}

export function personRepository(
  database: Database,
): Stored<Person, PersonRepository & Required<Pick<PersonRepository, 'mergedInto' | 'alike'>>> {
  return tableRepository(
    database,
    people,
    { entity: 'person', rules, freeText: ['city', 'bio', 'suspensionReason'] },
    ({ rowsBy, rowsWhere, pager }) => {
      const page = pager<ViewedQuery>({
        filters: { status: { each: hasStatus }, reach: false, teammateIds: false, viewerId: false },
        search: inText(people.name, readable('email'), readable('city')),
        sorts: {
          name: alphabetical(people.name),
          email: alphabetical(readable('email')),
          city: alphabetical(readable('city')),
          createdAt: people.createdAt,
        },
      });
      const everyone = rowsBy(sql``);
      return {
        // No index knows a name's words in any order, so without the store everyone is read.
        alike: async (trait: keyof typeof likenessKeys) =>
          createGrouping<Person>(likenessKeys[trait], await everyone({})).shared(),
        sharing: rowsWhere((emails) => sql`${people.householdEmail} = any(${emails})`),
        mergedInto: rowsWhere((ids) => sql`${people.mergedIntoId} = any(${ids})`),
        withEmails: rowsWhere(
          (emails) =>
            sql`(lower(${people.email} collate "C") = any(${emails}) or ${people.otherEmails} && ${emails}::text[]) and ${people.deletedAt} is null`,
        ),
        list(
          { status = 'admitted', ...query }: Omit<PeopleQuery, 'status'> & Partial<Pick<ViewedQuery, 'status'>>,
          viewer?: Viewer,
        ) {
          const reach = audiences.slice(audiences.indexOf(viewer?.audience ?? 'board'));
          const viewed = {
            ...query,
            status,
            reach,
            viewerId: viewer?.id ?? null,
            teammateIds: [...(viewer?.teammateIds ?? [])],
          };
          return page(viewed, { includeDeleted: status === 'deleted' || status === 'leaving' });
        },
      };
    },
  );
}

export function addressRepository(database: Database): AddressRepository {
  return tableRepository(database, addresses, { entity: 'address', rules }, ({ db }) => ({
    release: async (ids: readonly Id[]) =>
      void (await db.delete(addresses).where(sql`${addresses.personId} = any(${sql.param(ids)})`)),
  }));
}

export function portraitRepository(database: Database): PictureRepository {
  return tableRepository(database, portraits, { entity: 'picture' });
}

export function staffViewRepository(database: Database): StaffViewRepository {
  const { insertMany, list, seenSince } = tableRepository(database, views, { entity: 'view' }, ({ pager, query }) => ({
    seenSince: query<{ personId: Id }>(
      ['personId'],
      sql`select ${views.personId} from ${views} where ${views.viewerId} = ${sql.placeholder('viewerId')}
        and ${views.personId} = any(${sql.placeholder('personIds')}::uuid[]) and ${views.at} > ${sql.placeholder('since')}`,
    ),
    list: pager<Parameters<StaffViewRepository['list']>[0]>({
      filters: { personId: views.personId },
      sorts: { at: views.at },
    }),
  }));
  return { insertMany, list, seenSince };
}
