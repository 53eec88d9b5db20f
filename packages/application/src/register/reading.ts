import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import {
  blankEntry,
  type Entry,
  type Field,
  type FieldAudience,
  mayRead,
  particulars,
  readsAsStaff,
  type Viewer,
  visibleTo,
} from '@guildhall/domain/register';
import type { RegisterService } from '../contracts/register.ts';
import { byId, fold, searchWords } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { type Group, peopleIn } from './grouping.ts';

type UseCases = Pick<
  RegisterService,
  'view' | 'viewColumns' | 'all' | 'getByIds' | 'search' | 'sort' | 'viewerOf' | 'unanswered'
>;

function readable(viewer: Viewer, audience: FieldAudience, groups: readonly Group[]): Id[] {
  const ids = peopleIn(groups);
  return viewer.audiences.includes(audience) ? ids : ids.filter((id) => mayRead(viewer, id, audience));
}

export function readingUseCases({ entries, fields, people, teams }: Dependencies): UseCases {
  async function show(
    viewer: Viewer,
    ids: readonly Id[],
    chosen: readonly Field[],
    part: (entry: Entry) => Entry,
  ): Promise<Entry[]> {
    const stored = byId(await entries.ofPeople(ids));
    const shown = ids.map((id) => visibleTo(viewer, part(stored.get(id) ?? blankEntry(id)), chosen));
    if (viewer.id !== null)
      await people.noteStaffViews(
        viewer.id,
        shown.filter((entry) => readsAsStaff(viewer, entry, chosen)).map(({ id }) => id),
      );
    return shown;
  }

  return {
    all: () => entries.all(),
    getByIds: (ids) => entries.ofPeople(ids),

    viewerOf: async (id, audiences) => ({
      id,
      audiences,
      teammateIds: new Set(id === null ? [] : await teams.teammatesOf(id)),
    }),

    view: async (viewer, ids) => show(viewer, ids, await fields.all(), (entry) => entry),

    viewColumns: async (viewer, ids) =>
      show(
        viewer,
        ids,
        (await fields.all()).filter(({ listed }) => listed),
        ({ id, memberNumber, values }) => ({ ...blankEntry(id), memberNumber, values }),
      ),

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

    async sort(viewer, ids, { key, order, language, upTo = ids.length }) {
      const audience = particulars.some((name) => name === key)
        ? 'board'
        : (await fields.all()).find(({ id }) => id === key)?.audience;
      if (!audience) throw new InvalidInput([{ field: 'sort', code: 'validation.unknownField' }]);
      const [groups, left] = [await entries.groupedBy(key, language), new Set(ids)];
      const placed: Id[] = [];
      for (const group of order === 'asc' ? groups : groups.toReversed()) {
        if (placed.length >= upTo) break;
        for (const id of readable(viewer, audience, [group])) if (left.delete(id)) placed.push(id);
      }
      return placed.concat([...left]);
    },
  };
}
