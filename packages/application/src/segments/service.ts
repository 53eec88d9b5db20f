import { type Id, InvalidInput, NotFound } from '@guildhall/domain/kernel';
import type { AuditService } from '../contracts/audit.ts';
import type { PeopleService } from '../contracts/people.ts';
import { newSegment, type SegmentsService } from '../contracts/segments.ts';
import { audited, byText, type Condition, type Conditions, heedEndings, type Kernel, parse } from '../kernel/index.ts';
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

export function createSegmentsService(dependencies: Dependencies): SegmentsService {
  const { saved, people, conditions, events, newId, unitOfWork } = dependencies;
  const records = audited(saved, dependencies);
  heedEndings(events, segmentsEndings, undefined);

  const service: SegmentsService = {
    conditionsFor: conditions,

    async narrow(reader, personIds, criteria) {
      const wanted = Object.entries(criteria);
      const offered = wanted.length === 0 ? [] : await conditions(reader);
      let left = personIds;
      for (const [name, value] of wanted) {
        const condition = conditionFor(offered, [name, value]);
        // Passing over a criterion would widen the list, and so whatever is then done to it.
        if (!condition) throw new InvalidInput([{ field: name, code: 'segment.unknownCondition', params: { name } }]);
        const selection = await condition.select(value);
        const [named, keeps] =
          'only' in selection ? [new Set<Id>(selection.only), true] : [new Set<Id>(selection.except), false];
        left = left.filter((id) => named.has(id) === keeps);
      }
      return left;
    },

    async usableBy(reader) {
      const all = await saved.all();
      const offered = all.length === 0 ? [] : await conditions(reader);
      return all
        .filter(({ criteria }) => Object.entries(criteria).every((criterion) => conditionFor(offered, criterion)))
        .sort(byText(({ name }) => name, 'en'));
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
