import { expectVersion, type Id, patch, RuleViolation } from '@guildhall/domain/kernel';
import { dated } from '@guildhall/domain/shifts';
import { eventChanges, eventQuery, newEvent, type ShiftsService } from '../contracts/shifts.ts';
import { parse } from '../kernel/index.ts';
import { windUpRotas } from './cancellation.ts';
import type { Dependencies } from './dependencies.ts';

type EventUseCases = Pick<
  ShiftsService,
  'getEvent' | 'getEventsByIds' | 'listEvents' | 'createEvent' | 'updateEvent' | 'deleteEvent'
>;

export function eventUseCases(dependencies: Dependencies): EventUseCases {
  const { shiftEvents, rotas, shifts, audit, newId, unitOfWork } = dependencies;
  const rotaIdsOf = async (id: Id): Promise<Id[]> => (await rotas.ofEvent(id)).map((rota) => rota.id);

  return {
    getEvent: (id) => shiftEvents.get(id),
    getEventsByIds: (ids) => shiftEvents.getByIds(ids),
    listEvents: async (query = {}) => shiftEvents.list(parse(eventQuery, query)),

    createEvent: (actorId, input) =>
      unitOfWork(async () => {
        const { description = null, ...fields } = parse(newEvent, input);
        const event = await shiftEvents.insert(dated({ ...fields, description, id: newId(), version: 1 }));
        await audit.record({ actorId, action: 'event.created', subjectId: event.id });
        return event;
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
        const after = await shiftEvents.update(changed);
        await audit.record({ actorId, action: 'event.updated', subjectId: id, before, after });
        return after;
      }),

    deleteEvent: (actorId, id) =>
      unitOfWork(async () => {
        await shiftEvents.lock(id);
        await windUpRotas(dependencies, actorId, await rotaIdsOf(id));
        await audit.record({ actorId, action: 'event.deleted', subjectId: id, before: await shiftEvents.purge(id) });
      }),
  };
}
