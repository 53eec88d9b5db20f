import { expectVersion, type Id, patch, RuleViolation } from '@guildhall/domain/kernel';
import { dated } from '@guildhall/domain/shifts';
import { eventChanges, eventQuery, newEvent, type ShiftsService } from '../contracts/shifts.ts';
import { audited, parse } from '../kernel/index.ts';
import { windUpRotas } from './cancellation.ts';
import type { Dependencies } from './dependencies.ts';

type EventUseCases = Pick<
  ShiftsService,
  'getEvent' | 'getEventsByIds' | 'listEvents' | 'createEvent' | 'updateEvent' | 'deleteEvent'
>;

export function eventUseCases(dependencies: Dependencies): EventUseCases {
  const { shiftEvents, rotas, shifts, audit, newId, unitOfWork } = dependencies;
  const records = audited(shiftEvents, dependencies);
  const rotaIdsOf = async (id: Id): Promise<Id[]> => (await rotas.ofEvent(id)).map((rota) => rota.id);

  return {
    getEvent: (id) => shiftEvents.get(id),
    getEventsByIds: (ids) => shiftEvents.getByIds(ids),
    listEvents: async (query = {}) => shiftEvents.list(parse(eventQuery, query)),

    createEvent: (actorId, input) =>
      unitOfWork(async () => {
        const { description = null, ...fields } = parse(newEvent, input);
        return records.insert(dated({ ...fields, description, id: newId(), version: 1 }), {
          actorId,
          action: 'event.created',
        });
      }),

    updateEvent: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(eventChanges, input);
        const before = await shiftEvents.lock(id);
        expectVersion(before, version);
        const changed = dated(patch(before, changes));
        // Another zone would show every shift at a time that nobody signed up for.
        if (changed.timeZone !== before.timeZone && (await shifts.ofRotas(await rotaIdsOf(id))).length > 0) {
          throw new RuleViolation('event.zoneInUse', { field: 'timeZone' });
        }
        return records.update(before, changed, { actorId, action: 'event.updated' });
      }),

    deleteEvent: (actorId, id) =>
      unitOfWork(async () => {
        await shiftEvents.lock(id);
        const rotaIds = await rotaIdsOf(id);
        await windUpRotas(dependencies, actorId, rotaIds);
        for (const rotaId of rotaIds) await rotas.purge(rotaId);
        await audit.record({ actorId, action: 'event.deleted', subjectId: id, before: await shiftEvents.purge(id) });
      }),
  };
}
