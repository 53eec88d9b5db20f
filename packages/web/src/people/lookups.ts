import type { Person } from '@guildhall/application/contracts/people';
import { peoplePolicy } from '@guildhall/application/people';
import type { Picker, Reader, Subject } from '../kernel/index.ts';
import type { Services } from './access.ts';

export const languageList = (reader: Reader, codes: readonly string[]): string =>
  reader.list(codes.map((code) => reader.nameOf('language', code)));

export function personPicker({ people }: Services): Picker {
  const candidate = ({ id, name, email }: Person) => ({ id, text: name, note: email });
  return {
    search: async ({ language }, search) =>
      (await people.list({ search, language, status: 'active', limit: 6 })).rows.map(candidate),
    find: async (_context, id) =>
      (await people.getByIds([id], { includeDeleted: true })).map(({ name }) => ({ id, text: name }))[0],
  };
}

export function personSubject({ people }: Services): Subject {
  return {
    names: async (actor, ids) =>
      (await people.getByIds(ids, { includeDeleted: true }))
        .filter((person) => peoplePolicy.see(actor, person))
        .map(({ id, name }) => ({ id, text: name, href: `/people/${id}` })),
    formats: {
      language: (reader, code: string) => reader.nameOf('language', code),
      languages: languageList,
      birthday: (reader, birthday: string) => reader.monthDay(birthday),
    },
  };
}
