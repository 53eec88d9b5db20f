import { expectVersion, type Id, patch } from '@guildhall/domain/kernel';
import type { Holding } from '@guildhall/domain/volunteers';
import {
  holdingQuery,
  newQualification,
  peopleQualified,
  qualificationChanges,
  qualificationDeleting,
  type VolunteersService,
} from '../contracts/volunteers.ts';
import { allRows, audited, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { topicOf } from './holdings.ts';

type UseCases = Pick<VolunteersService, 'qualifications' | `${'get' | 'create' | 'update' | 'delete'}Qualification`>;

export function qualificationUseCases(dependencies: Dependencies): UseCases {
  const { qualifications, holdings, notifications, events, newId, unitOfWork } = dependencies;
  const records = audited(qualifications, dependencies);

  /** Closes the requests to confirm it, and gives the holdings that they were about. */
  async function closeRequests(qualificationId: Id): Promise<Holding[]> {
    const open = await allRows((paging) =>
      holdings.list(parse(holdingQuery, { ...paging, qualificationId, confirmed: false })),
    );
    for (const holding of open) await notifications.resolve(topicOf(holding));
    return open;
  }

  return {
    qualifications: () => qualifications.all(),
    getQualification: (id) => qualifications.get(id),

    createQualification: (actorId, input) =>
      unitOfWork(async () => {
        const { name, description = null, needsConfirmation = true } = parse(newQualification, input);
        return records.insert(
          { id: newId(), name, description, needsConfirmation, version: 1 },
          { actorId, action: 'qualification.created' },
        );
      }),

    updateQualification: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(qualificationChanges, input);
        const before = await qualifications.get(id);
        expectVersion(before, version);
        const after = await records.update(before, patch(before, changes), {
          actorId,
          action: 'qualification.updated',
        });
        if (before.needsConfirmation && !after.needsConfirmation)
          await events.publish(peopleQualified, {
            personIds: (await closeRequests(id)).map(({ personId }) => personId),
          });
        return after;
      }),

    deleteQualification: (actorId, id) =>
      unitOfWork(async () => {
        await qualifications.lock(id);
        await events.publish(qualificationDeleting, { qualificationId: id });
        await closeRequests(id);
        await records.purge(id, { actorId, action: 'qualification.deleted' });
      }),
  };
}
