import { expectVersion, type Id, InvalidInput } from '@guildhall/domain/kernel';
import { confirm, type Holding, redeclare } from '@guildhall/domain/volunteers';
import { claim, holdingQuery, peopleQualified, type VolunteersService } from '../contracts/volunteers.ts';
import { type ActorId, byId, type Occurrence, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<
  VolunteersService,
  'getHolding' | 'listHoldings' | 'creditsOf' | 'declare' | 'award' | 'confirmHolding' | 'removeHolding'
>;

export const topicOf = ({ id }: Holding): string => `holding:${id}`;

export function holdingUseCases(dependencies: Dependencies): UseCases {
  const { qualifications, holdings, audit, notifications, people, roles, clock, events, newId, unitOfWork } =
    dependencies;

  /** Puts it in the person's history, and closes any request to confirm it. */
  async function record(actorId: ActorId, action: Occurrence['action'], holding: Holding): Promise<void> {
    const { personId, qualificationId, expiresOn } = holding;
    await audit.record({
      actorId,
      action,
      subjectId: personId,
      facts: { qualificationId, ...(expiresOn && { expiresOn }) },
    });
    await notifications.resolve(topicOf(holding));
  }

  async function announce(actorId: ActorId, holding: Holding): Promise<Holding> {
    const { personId, qualificationId, confirmedAt } = holding;
    const { name: qualification, needsConfirmation } = await qualifications.get(qualificationId);
    await record(actorId, confirmedAt ? 'person.qualificationConfirmed' : 'person.qualificationDeclared', holding);
    if (confirmedAt) {
      const message = { key: 'holding.news.confirmed', params: { qualification } };
      await notifications.notify({
        actorId,
        recipientIds: [personId],
        kind: 'shifts',
        message,
        path: `/people/${personId}`,
      });
    } else if (needsConfirmation) {
      await notifications.notify({
        actorId,
        recipientIds: (await roles.holders(['ShiftsAdmin'])).filter((id) => id !== personId),
        fallbackIds: await roles.holders(['Admin']),
        kind: 'shifts',
        message: { key: 'holding.news.declared', params: { qualification, name: { person: personId } } },
        path: `/qualifications/${qualificationId}`,
        topic: topicOf(holding),
      });
    }
    await events.publish(peopleQualified, { personIds: [personId] });
    return holding;
  }

  const take = (
    actorId: ActorId,
    personId: Id,
    input: unknown,
    settle: (holding: Holding) => Holding,
  ): Promise<Holding> =>
    unitOfWork(async () => {
      const { qualificationId, expiresOn = null } = parse(claim, input);
      await people.expectActive([personId], 'personId');
      if (!byId(await qualifications.all()).has(qualificationId))
        throw new InvalidInput([{ field: 'qualificationId', code: 'qualification.unknown' }]);
      const before = (await holdings.ofPeople([personId])).find((each) => each.qualificationId === qualificationId);
      const after = settle(
        before
          ? redeclare(before, expiresOn)
          : { id: newId(), qualificationId, personId, expiresOn, confirmedAt: null, version: 1 },
      );
      return after === before
        ? before
        : announce(actorId, await (before ? holdings.update(after) : holdings.insert(after)));
    });

  return {
    getHolding: (id) => holdings.get(id),
    listHoldings: async (query = {}) => holdings.list(parse(holdingQuery, query)),

    async creditsOf(personIds) {
      const known = byId(await qualifications.all());
      const held = known.size > 0 && personIds.length > 0 ? await holdings.ofPeople(personIds) : [];
      return held.filter(
        ({ qualificationId, confirmedAt }) => confirmedAt !== null || !known.get(qualificationId)?.needsConfirmation,
      );
    },

    declare: (actorId, personId, input) => take(actorId, personId, input, (holding) => holding),
    award: (actorId, personId, input) =>
      take(actorId, personId, input, (holding) => (holding.confirmedAt ? holding : confirm(holding, clock.now()))),

    confirmHolding: (actorId, id, version) =>
      unitOfWork(async () => {
        const holding = await holdings.get(id);
        expectVersion(holding, version);
        return announce(actorId, await holdings.update(confirm(holding, clock.now())));
      }),

    removeHolding: (actorId, id) =>
      unitOfWork(async () => record(actorId, 'person.qualificationRemoved', await holdings.purge(id))),
  };
}
