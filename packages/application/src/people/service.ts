import { expectVersion, InvalidInput, NotFound, patch, RuleViolation } from '@guildhall/domain/kernel';
import { create, isActive, type Person, reinstate, suspend } from '@guildhall/domain/people';
import type { AuditService } from '../contracts/audit.ts';
import {
  newPerson,
  type PeopleService,
  peopleQuery,
  personChanges,
  personDeactivated,
  suspension,
} from '../contracts/people.ts';
import { byId, type Kernel, parse } from '../kernel/index.ts';
import type { PeoplePorts } from './ports.ts';

interface Dependencies extends Kernel, PeoplePorts {
  readonly audit: AuditService;
}

export function createPeopleService({ people, audit, clock, newId, unitOfWork, events }: Dependencies): PeopleService {
  const getByEmails: PeopleService['getByEmails'] = (emails) =>
    people.withEmails(emails.map((email) => email.trim().toLowerCase()));

  const updateMany: PeopleService['updateMany'] = (actorId, updates) =>
    unitOfWork(async () => {
      const stored = byId(await people.getByIds(updates.map(({ id }) => id)));
      const saved = await people.updateMany(
        updates.map(({ id, changes: input }) => {
          const { version, ...changes } = parse(personChanges, input);
          const before = stored.get(id);
          if (!before) throw new NotFound('person', id);
          expectVersion(before, version);
          return patch(before, changes);
        }),
      );
      await audit.recordMany(
        saved.map((after) => ({
          actorId,
          action: 'person.updated',
          subjectId: after.id,
          before: stored.get(after.id),
          after,
        })),
      );
      return saved;
    });

  return {
    get: (id, scope) => people.get(id, scope),
    find: (id) => people.find(id),
    getByIds: (ids, scope) => people.getByIds(ids, scope),
    findByEmail: async (email) => (await getByEmails([email]))[0],
    getByEmails,
    list: async (query = {}) => people.list(parse(peopleQuery, query)),

    async expectActive(ids, field) {
      const active = (await people.getByIds(ids)).filter(isActive);
      if (active.length < new Set(ids).size) throw new InvalidInput([{ field, code: 'person.notAvailable' }]);
    },

    create: (actorId, input) =>
      unitOfWork(async () => {
        const person = await people.insert(create(newId(), parse(newPerson, input), clock.now()));
        await audit.record({ actorId, action: 'person.created', subjectId: person.id });
        return person;
      }),

    createMany: (actorId, inputs) =>
      unitOfWork(async () => {
        const now = clock.now();
        const created = await people.insertMany(inputs.map((input) => create(newId(), parse(newPerson, input), now)));
        await audit.recordMany(created.map(({ id }) => ({ actorId, action: 'person.created', subjectId: id })));
        return created;
      }),

    update: async (actorId, id, changes) => (await updateMany(actorId, [{ id, changes }]))[0] as Person,
    updateMany,

    suspend: (actorId, id, input) =>
      unitOfWork(async () => {
        const { reason } = parse(suspension, input);
        const person = await people.update(suspend(await people.get(id), reason));
        await audit.record({ actorId, action: 'person.suspended', subjectId: id, reason });
        await events.publish(personDeactivated, { actorId, personId: id, cause: 'suspended' });
        return person;
      }),

    reinstate: (actorId, id) =>
      unitOfWork(async () => {
        const person = await people.update(reinstate(await people.get(id)));
        await audit.record({ actorId, action: 'person.reinstated', subjectId: id });
        return person;
      }),

    delete: (actorId, id) =>
      unitOfWork(async () => {
        const person = await people.softDelete(await people.get(id), clock.now());
        await audit.record({ actorId, action: 'person.deleted', subjectId: id });
        await events.publish(personDeactivated, { actorId, personId: id, cause: 'deleted' });
        return person;
      }),

    restore: (actorId, id) =>
      unitOfWork(async () => {
        const deleted = await people.get(id, { includeDeleted: true });
        if (deleted.deletedAt === null) throw new RuleViolation('error.notDeleted');
        const person = await people.restore(deleted);
        await audit.record({ actorId, action: 'person.restored', subjectId: id });
        return person;
      }),
  };
}
