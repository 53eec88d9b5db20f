import { enrol, nextPeriod, type Period, type Subscription } from '@guildhall/domain/dues';
import { expectVersion, type Id, NotFound, patch, RuleViolation } from '@guildhall/domain/kernel';
import {
  type DuesService,
  everyone,
  newSubscription,
  type Subscription as Shown,
  subscriptionChanges,
  waiver,
} from '../contracts/dues.ts';
import { type ActorId, audited, byId, type Occurrence, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { planFinder, restated, withdraw, withStatus } from './standing.ts';

type UseCases = Pick<
  DuesService,
  'create' | 'createMany' | 'enrolEveryone' | 'update' | 'updateMany' | 'waive' | 'cancel' | 'resume'
>;

const only = async (some: Promise<readonly Shown[]>): Promise<Shown> => (await some)[0] as Shown;

/** What staff set. The history leaves out what only follows from it. */
const termsOf = ({ planId, householdRate, creditedUntil, memberSince }: Subscription) => ({
  planId,
  householdRate,
  creditedUntil,
  memberSince,
});

export function subscriptionKeeping(dependencies: Dependencies): UseCases {
  const { subscriptions, periods, payments, people, audit, newId, unitOfWork } = dependencies;
  const unpaidOf = async (ids: readonly Id[]): Promise<Period[]> =>
    (await periods.ofSubscriptions(ids)).filter(({ settled }) => !settled);
  const save = async (changed: readonly Subscription[]): Promise<Shown[]> =>
    withStatus(dependencies, await subscriptions.updateMany(await restated(dependencies, changed)));

  const change = (
    actorId: ActorId,
    id: Id,
    action: Occurrence['action'],
    work: (before: Subscription) => Promise<Subscription>,
  ): Promise<Shown> =>
    unitOfWork(async () => {
      const changed = await work(await subscriptions.get(id));
      await audit.record({ actorId, action, subjectId: id });
      return only(save([changed]));
    });

  const createMany: UseCases['createMany'] = (actorId, inputs) =>
    unitOfWork(async () => {
      const rows = inputs.map((input) => parse(newSubscription, input));
      await people.expectActive(
        rows.map(({ personId }) => personId),
        'personId',
      );
      const made = await restated(
        dependencies,
        rows.map((fields) => patch(enrol(newId(), fields.personId, fields.planId), fields)),
      );
      return withStatus(
        dependencies,
        await audited(subscriptions, dependencies).insertMany(made, { actorId, action: 'subscription.created' }),
      );
    });

  const updateMany: UseCases['updateMany'] = (actorId, updates) =>
    unitOfWork(async () => {
      const stored = byId(await subscriptions.getByIds(updates.map(({ id }) => id)));
      const pairs = updates.map(({ id, changes }) => {
        const [{ version, ...fields }, before] = [parse(subscriptionChanges, changes), stored.get(id)];
        if (!before) throw new NotFound('subscription', id);
        expectVersion(before, version);
        return { before, after: patch(before, fields) };
      });
      const changed = byId(pairs.map(({ after }) => after));
      for (const period of await unpaidOf(updates.map(({ id }) => id))) {
        if ((changed.get(period.subscriptionId)?.creditedUntil ?? '') >= period.startsOn)
          await withdraw(dependencies, actorId, period);
      }
      await audit.recordMany(
        pairs.map(({ before, after }) => ({
          actorId,
          action: 'subscription.updated',
          subjectId: after.id,
          before: termsOf(before),
          after: termsOf(after),
        })),
      );
      return save([...changed.values()]);
    });

  return {
    createMany,
    updateMany,
    create: (actorId, input) => only(createMany(actorId, [input])),
    update: (actorId, id, changes) => only(updateMany(actorId, [{ id, changes }])),

    enrolEveryone: (actorId, input) =>
      unitOfWork(async () => {
        const { planId } = parse(everyone, input);
        const memberIds = await people.memberIds();
        const enrolled = new Set((await subscriptions.ofPeople(memberIds)).map(({ personId }) => personId));
        return (
          await createMany(
            actorId,
            memberIds.filter((id) => !enrolled.has(id)).map((personId) => ({ personId, planId })),
          )
        ).length;
      }),

    waive: (actorId, id, input) =>
      change(actorId, id, 'subscription.waived', async (subscription) => {
        const waived = { settled: true, waiver: parse(waiver, input).reason };
        if (subscription.cancelled) throw new RuleViolation('subscription.isCancelled');
        const [unpaid] = await unpaidOf([id]);
        if (unpaid) {
          const bill = await payments.holdFor(unpaid.id);
          if (bill) await payments.writeOff(actorId, bill.id);
          await periods.update({ ...unpaid, ...waived });
        } else {
          const today = await payments.today();
          const last = (await periods.ofSubscriptions([id])).find(({ endsOn }) => endsOn === subscription.paidUntil);
          // A form that is sent twice must not give away a second period.
          if (last?.waiver && (subscription.billFrom ?? today) > today)
            throw new RuleViolation('subscription.alreadyWaived');
          const next = nextPeriod(subscription, (await planFinder(dependencies))(subscription), today);
          await periods.insertMany([{ id: newId(), subscriptionId: id, ...next, ...waived, version: 1 }]);
        }
        return subscription;
      }),

    cancel: (actorId, id) =>
      change(actorId, id, 'subscription.cancelled', async (subscription) => {
        if (subscription.cancelled) throw new RuleViolation('subscription.isCancelled');
        for (const period of await unpaidOf([id])) await withdraw(dependencies, actorId, period);
        return { ...subscription, cancelled: true };
      }),

    resume: (actorId, id) =>
      change(actorId, id, 'subscription.resumed', async (subscription) => {
        if (!subscription.cancelled) throw new RuleViolation('subscription.notCancelled');
        await people.expectActive([subscription.personId], 'personId');
        return { ...subscription, cancelled: false };
      }),
  };
}
