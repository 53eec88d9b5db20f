import { type Id, InvalidInput, NotFound } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import type { PeopleService } from '../contracts/people.ts';
import { newSegment, type SegmentsService } from '../contracts/segments.ts';
import {
  audited,
  byText,
  type Condition,
  type Conditions,
  heedEndings,
  type Kernel,
  parse,
  type Selection,
} from '../kernel/index.ts';
import { segmentsEndings } from './endings.ts';
import type { SegmentsPorts } from './ports.ts';

interface Dependencies extends Kernel, SegmentsPorts {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly conditions: Conditions;
}

function conditionFor(offered: readonly Condition[], [name, value]: readonly [string, string]): Condition | undefined {
  return offered.find((each) => each.name === name && (each.choices?.some((choice) => choice.value === value) ?? true));
}

/** Making a set is what costs, so only the shortest list becomes one, and the others are sifted through it. */
function within(personIds: readonly Id[], selections: readonly Selection[]): readonly Id[] {
  const [shortest, ...others] = selections
    .flatMap((each) => ('only' in each ? [each.only] : []))
    .sort((a, b) => a.length - b.length);
  const among = (wanted: readonly Id[], ids: readonly Id[]): Id[] => {
    const named = new Set(wanted);
    return ids.filter((id) => named.has(id));
  };
  const kept = shortest ? [...others, personIds].reduce(among, shortest) : personIds;
  const excepted = new Set(selections.flatMap((each) => ('except' in each ? each.except : [])));
  return excepted.size > 0 ? kept.filter((id) => !excepted.has(id)) : kept;
}

export function createSegmentsService(dependencies: Dependencies): SegmentsService {
  const { saved, people, conditions, events, newId, unitOfWork } = dependencies;
  const records = audited(saved, dependencies);
  heedEndings(events, segmentsEndings, undefined);

  const service: SegmentsService = {
    conditionsFor: async (reader) => (await conditions(reader)).filter(({ choices }) => choices?.length !== 0),

    async narrow(reader, personIds, criteria) {
      const wanted = Object.entries(criteria);
      const offered = wanted.length === 0 ? [] : await conditions(reader);
      const selections: Selection[] = [];
      for (const [name, value] of wanted) {
        const condition = conditionFor(offered, [name, value]);
        // Passing over a criterion would widen the list, and so whatever is then done to it.
        if (!condition) throw new InvalidInput([{ field: name, code: 'segment.unknownCondition', params: { name } }]);
        selections.push(await condition.select(value));
      }
      return within(personIds, selections);
    },

    all: async () => (await saved.all()).toSorted(byText(({ name }) => name, 'en')),

    async usableBy(reader) {
      const all = await service.all();
      const offered = all.length === 0 ? [] : await conditions(reader);
      return all.filter(({ criteria }) =>
        Object.entries(criteria).every((criterion) => conditionFor(offered, criterion)),
      );
    },

    async get(reader, id) {
      const found = (await service.usableBy(reader)).find((each) => each.id === id);
      if (!found) throw new NotFound('segment', id);
      return found;
    },

    async resolve(reader, id) {
      const { criteria } = await service.get(reader, id);
      return service.narrow(
        reader,
        await people.directoryIds({ id: null, audience: 'members', teammateIds: new Set() }),
        criteria,
      );
    },

    create: (actorId, input) =>
      unitOfWork(() =>
        records.insert(
          { id: newId(), ...parse(newSegment, input), version: 1 },
          { actorId, action: 'segment.created' },
        ),
      ),
    delete: (actorId, id) =>
      unitOfWork(async () => void (await records.purge(id, { actorId, action: 'segment.deleted' }))),

    exportPersonalData: async () => ({}),
    erasePersonalData: async ({ terms }) => void (await saved.mask(terms)),
  };
  return service;
}
