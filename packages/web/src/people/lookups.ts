import { isErased } from '@guildhall/application/contracts/people';
import { peoplePolicy } from '@guildhall/application/people';
import type { Picker, Reader, Subject } from '../kernel/index.ts';
import { type Finder, personCell } from '../kernel/index.ts';
import type { Services } from './access.ts';

export const languageList = (reader: Reader, codes: readonly string[]): string =>
  reader.list(codes.map((code) => reader.nameOf('language', code)));

export function personPicker({ people }: Services): Picker {
  // With what every member may read, so that looking someone up is not a view of their private details.
  const anyMember = { id: null, audience: 'members', teammateIds: new Set<string>() } as const;
  return {
    async search({ language }, search) {
      const { rows } = await people.directory(anyMember, { search, language, status: 'active', limit: 6 });
      return rows.map(({ id, name, email, city }) => ({ id, text: name, note: email ?? city ?? undefined }));
    },
    async find({ actor, t }, id) {
      const [person] = await people.getByIds([id], { includeDeleted: true });
      return person && { id, text: peoplePolicy.see(actor, person) ? person.name : t('layout.formerMember') };
    },
  };
}

export function personFinder(services: Services): Finder {
  const picker = personPicker(services);
  return {
    order: 10,
    label: 'person.plural',
    list: '/people',
    find: async (context, search, limit) =>
      (await picker.search(context, search)).slice(0, limit).map(({ id, text, note }) => ({
        title: personCell(context, { id, name: text }),
        details: [note !== undefined && { text: note, muted: true }],
      })),
  };
}

export function personSubject({ people }: Services): Subject {
  return {
    names: async (actor, ids) =>
      (await people.getByIds(ids, { includeDeleted: true }))
        .filter((person) => peoplePolicy.see(actor, person) && !isErased(person))
        .map(({ id, name }) => ({ id, text: name, href: `/people/${id}` })),
    formats: {
      language: (reader, code: string) => reader.nameOf('language', code),
      languages: languageList,
      birthday: (reader, birthday: string) => reader.monthDay(birthday),
    },
  };
}
