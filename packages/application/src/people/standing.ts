import { RuleViolation } from '@guildhall/domain/kernel';
import { isErased, moveAdmission, reinstate, suspend } from '@guildhall/domain/people';
import { type PeopleService, personDeactivated, suspension } from '../contracts/people.ts';
import { audited, endings, parse } from '../kernel/index.ts';
import { claimAddresses } from './address-claims.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<
  PeopleService,
  'suspend' | 'reinstate' | 'delete' | 'restore' | 'moveAdmission' | 'scheduleErasure'
>;

const admissionActions = {
  waiting: 'person.reviewRequested',
  admitted: 'person.admitted',
  declined: 'person.declined',
} as const;

/** Whether a person belongs. */
export function standingUseCases(dependencies: Dependencies): UseCases {
  const { people, audit, events, unitOfWork } = dependencies;
  const records = audited(people, dependencies);

  return {
    suspend: (actorId, id, input) =>
      unitOfWork(async () => {
        const { reason } = parse(suspension, input);
        const person = await people.update(suspend(await people.get(id), reason));
        await audit.record({ actorId, action: 'person.suspended', subjectId: id, reason });
        await events.publish(personDeactivated, { actorId, personId: id, cause: 'suspended' });
        await events.publish(endings.suspension, { actorId, personId: id });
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
        const person = await records.softDelete(await people.get(id), { actorId, action: 'person.deleted' });
        await claimAddresses(dependencies, [person]);
        await events.publish(personDeactivated, { actorId, personId: id, cause: 'deleted' });
        await events.publish(endings.deletion, { actorId, personId: id });
        return person;
      }),

    restore: (actorId, id) =>
      unitOfWork(async () => {
        const deleted = await people.get(id, { includeDeleted: true });
        if (isErased(deleted)) throw new RuleViolation('person.isErased');
        const person = await records.restore(deleted, { actorId, action: 'person.restored' });
        await claimAddresses(dependencies, [person]);
        return person;
      }),

    moveAdmission: (actorId, id, admission, reason) =>
      unitOfWork(async () => {
        const person = await people.update(moveAdmission(await people.get(id), admission));
        await audit.record({ actorId, action: admissionActions[admission], subjectId: id, reason });
        return person;
      }),

    scheduleErasure: (actorId, id, erasureDueAt) =>
      unitOfWork(async () => {
        const before = await people.get(id, { includeDeleted: true });
        if (isErased(before)) throw new RuleViolation('person.isErased');
        if ((before.erasureDueAt === null) === (erasureDueAt === null)) {
          throw new RuleViolation(erasureDueAt ? 'person.alreadyLeaving' : 'person.notLeaving');
        }
        await audit.record({
          actorId,
          action: erasureDueAt ? 'person.erasureRequested' : 'person.erasureCancelled',
          subjectId: id,
        });
        return people.update({ ...before, erasureDueAt });
      }),
  };
}
