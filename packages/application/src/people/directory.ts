import { InvalidInput } from '@guildhall/domain/kernel';
import {
  type ContactField,
  includes,
  isIn,
  isMember,
  mayRead,
  type Person,
  shownAddress,
  type Viewer,
} from '@guildhall/domain/people';
import { type PeopleService, peopleQuery, staffViewQuery, type VisiblePerson } from '../contracts/people.ts';
import { parse, withAsciiDomain } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

export type Reading = Pick<
  PeopleService,
  | 'get'
  | 'find'
  | 'expectActive'
  | 'getByIds'
  | 'findByEmail'
  | 'getByEmails'
  | 'all'
  | 'alike'
  | 'memberIds'
  | 'list'
  | 'view'
  | 'viewMany'
  | 'directory'
  | 'directoryIds'
  | 'mergedInto'
  | 'staffViews'
>;

const everyone = 1_000_000_000;

/** Names each field that it lets through, so that a new one is private until someone decides otherwise. */
function visibleTo(viewer: Viewer, person: Person): VisiblePerson {
  const { id, name, languages, bio, pictureId, status, admission, createdAt, deletedAt, version } = person;
  const contact = (field: ContactField): string | null => (mayRead(viewer, person, field) ? person[field] : null);
  return {
    ...{ id, name, languages, bio, pictureId, status, admission, createdAt, deletedAt, version },
    ...{
      email: shownAddress(person) && contact('email'),
      phone: contact('phone'),
      city: contact('city'),
      birthday: contact('birthday'),
    },
    ...(person.householdEmail && includes('board', viewer) && { householdEmail: person.householdEmail }),
    ...(person.mergedIntoId && { mergedIntoId: person.mergedIntoId }),
    language: isIn(viewer, person, 'board') ? person.language : null,
    suspensionReason: includes('board', viewer) ? person.suspensionReason : null,
  };
}

export function readingUseCases({ people, views }: Dependencies): Reading {
  const getByEmails: Reading['getByEmails'] = (emails) =>
    people.withEmails(emails.map((email) => withAsciiDomain(email.trim()).toLowerCase()));

  return {
    get: (id, scope) => people.get(id, scope),
    find: (id) => people.find(id),
    getByIds: (ids, scope) => people.getByIds(ids, scope),
    findByEmail: async (email) => (await getByEmails([email]))[0],
    getByEmails,
    all: () => people.all(),
    alike: async (trait) => (await people.alike?.(trait)) ?? [],
    memberIds: async () => (await people.all()).filter(isMember).map(({ id }) => id),
    list: async (query = {}) => people.list(parse(peopleQuery, query)),
    view: async (viewer, id) => visibleTo(viewer, await people.get(id, { includeDeleted: true })),
    viewMany: async (viewer, ids, scope) =>
      (await people.getByIds(ids, scope)).map((person) => visibleTo(viewer, person)),
    staffViews: async (personId, query = {}) => views.list({ ...parse(staffViewQuery, query), personId }),

    async directory(viewer, query = {}) {
      const { total, rows } = await people.list(
        parse(peopleQuery, query),
        viewer.audience === 'board' ? undefined : viewer,
      );
      return { total, rows: rows.map((person) => visibleTo(viewer, person)) };
    },

    mergedInto: async (ids) => (await people.mergedInto?.(ids)) ?? [],

    async directoryIds(viewer, query = {}) {
      const whole = { ...parse(peopleQuery, query), offset: 0, limit: everyone };
      return (await people.list(whole, viewer.audience === 'board' ? undefined : viewer)).rows.map(({ id }) => id);
    },

    async expectActive(ids, field) {
      const members = (await people.getByIds(ids)).filter(isMember);
      if (members.length < new Set(ids).size) throw new InvalidInput([{ field, code: 'person.notAvailable' }]);
    },
  };
}
