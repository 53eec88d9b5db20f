import { type DuesService, newSubscription, type Subscription, subscriptionChanges } from '../contracts/dues.ts';
import { byId } from '../kernel/index.ts';
import {
  check,
  date,
  defineSheet,
  finder,
  line,
  lookUp,
  type Records,
  saving,
  stepOf,
  withoutRepeats,
} from '../kernel/sheets/index.ts';

function duesRecords({ dues }: { readonly dues: DuesService }): Records<Subscription> {
  return {
    list: (paging) => dues.list(paging),

    async flatten(records, reading) {
      const [names, plans] = [await reading.namesOf(records.map(({ personId }) => personId)), byId(await dues.plans())];
      return records.map(({ personId, planId, paidUntil, memberSince }) => ({
        personId: names.get(personId),
        planId: plans.get(planId)?.name,
        creditedUntil: paidUntil,
        memberSince,
      }));
    },

    async plan(rows, { inTurns, personFinder }) {
      const plans = await dues.plans();
      const findPlan = finder(
        plans.map(({ name, id }) => [name, id]),
        'duesPlan.noneCalled',
      );
      const mentions = rows.map(({ values }) => ({ text: values.personId, currentId: null }));
      const personIds = await inTurns(mentions, await personFinder(mentions));
      const found = await lookUp(
        personIds.filter((id) => typeof id === 'string'),
        (ids) => dues.ofPeople(ids),
        inTurns,
      );
      const stored = new Map<unknown, Subscription>(found.map((each) => [each.personId, each]));

      const steps = await inTurns(rows, (row, index) => {
        const personId = personIds[index];
        const own = stored.get(personId);
        const named = findPlan({ text: row.values.planId, currentId: own?.planId });
        const planId = named ?? (!own && plans.length === 1 ? plans[0]?.id : undefined);
        // An export has the day that payments here have reached, which is no news when it comes back.
        const before = own && { ...own, creditedUntil: own.paidUntil };
        return check(
          stepOf(row, row.values.personId, { ...row.values, personId, planId }, before),
          newSubscription,
          subscriptionChanges,
        );
      });
      const personOf = new Map(rows.map((row, index) => [row, personIds[index]]));
      return saving(
        dues,
        await withoutRepeats(steps, 'personId', inTurns, (row) =>
          typeof personOf.get(row) === 'string' ? personOf.get(row) : '',
        ),
      );
    },
  };
}

export const duesSheet = defineSheet({
  kind: 'dues',
  managers: ['FinanceAdmin'],
  schema: newSubscription,
  columns: { personId: line, planId: line, creditedUntil: date, memberSince: date, householdRate: false },
  keys: ['personId'],
  records: duesRecords,
});
