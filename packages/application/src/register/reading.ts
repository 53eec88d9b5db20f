import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import {
  blankEntry,
  type FieldAudience,
  mayRead,
  particulars,
  type Viewer,
  visibleTo,
} from '@guildhall/domain/register';
import type { RegisterService } from '../contracts/register.ts';
import { byId, fold, searchWords } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { type Group, peopleIn } from './grouping.ts';

type UseCases = Pick<RegisterService, 'view' | 'all' | 'search' | 'sort' | 'viewerOf' | 'unanswered'>;

function readable(viewer: Viewer, audience: FieldAudience, groups: readonly Group[]): Id[] {
  const ids = peopleIn(groups);
  return viewer.audiences.includes(audience) ? ids : ids.filter((id) => mayRead(viewer, id, audience));
}

export function readingUseCases({ entries, fields, teams }: Dependencies): UseCases {
  return {
    all: () => entries.all(),

    viewerOf: async (id, audiences) => ({
      id,
      audiences,
      teammateIds: new Set(id === null || audiences.includes('teammates') ? [] : await teams.teammatesOf(id)),
    }),

    async view(viewer, ids) {
      const [stored, current] = [byId(await entries.ofPeople(ids)), await fields.all()];
      return ids.map((id) => visibleTo(viewer, stored.get(id) ?? blankEntry(id), current));
    },

    async unanswered(personId) {
      const [entry] = await entries.ofPeople([personId]);
      return (await fields.all()).filter(
        ({ id, required, memberEditable }) => required && memberEditable && entry?.values[id] === undefined,
      );
    },

    async search(viewer, sought) {
      const [words, number] = [searchWords(sought), fold(sought.trim())];
      const found = [
        readable(
          viewer,
          'board',
          (await entries.groupedBy('memberNumber')).filter(({ text }) => text === number),
        ),
      ];
      for (const { id, audience, searchable } of await fields.all()) {
        if (!searchable) continue;
        found.push(
          readable(
            viewer,
            audience,
            (await entries.groupedBy(id)).filter(({ text }) => words.every((word) => text.includes(word))),
          ),
        );
      }
      return found.flat();
    },

    async sort(viewer, ids, { key, order, language }) {
      const audience = particulars.some((name) => name === key)
        ? 'board'
        : (await fields.all()).find(({ id }) => id === key)?.audience;
      if (!audience) throw new InvalidInput([{ field: 'sort', code: 'validation.unknownField' }]);
      const [groups, left] = [await entries.groupedBy(key, language), new Set(ids)];
      const placed = readable(viewer, audience, order === 'asc' ? groups : groups.toReversed()).filter((id) =>
        left.delete(id),
      );
      return placed.concat([...left]);
    },
  };
}
