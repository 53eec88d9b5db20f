import { type Application, isInForce, needsReminder, type Term } from '@guildhall/domain/governance';
import { type Id, type LocalDate, RuleViolation } from '@guildhall/domain/kernel';
import type { GovernanceService } from '../contracts/governance.ts';
import { addToDate, instantOf } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

type UseCases = Pick<GovernanceService, 'termOf' | 'holdersOf' | 'remindAndLapse'>;

export async function startTerm(
  { terms, clock, newId }: Dependencies,
  { personId, tier }: Application,
  lastDayOn: LocalDate,
  timeZone: string,
): Promise<void> {
  const startsAt = clock.now();
  const expiresAt = instantOf(addToDate(lastDayOn, { days: 1 }), timeZone) ?? startsAt;
  if (expiresAt <= startsAt) throw new RuleViolation('application.termOver', { field: 'lastDayOn' });
  for (const earlier of await terms.ofPerson(personId)) {
    if (earlier.state === 'running') await terms.update({ ...earlier, state: 'replaced' });
  }
  await terms.insert({
    id: newId(),
    personId,
    tier,
    startsAt,
    lastDayOn,
    expiresAt,
    state: 'running',
    reminded: false,
    version: 1,
  });
}

export function termUseCases({ terms, audit, notifications, clock, unitOfWork }: Dependencies): UseCases {
  const hasLapsed = (term: Term): boolean => term.state === 'running' && !isInForce(term, clock.now());

  function tell({ personId, tier, lastDayOn }: Term, key: string): Promise<void> {
    const message = { key, params: { tier: { key: `application.tier.${tier}` }, date: { date: lastDayOn } } };
    return notifications.notify({
      actorId: null,
      recipientIds: [personId],
      kind: 'membership',
      message,
      path: '/membership',
    });
  }

  // Read again inside the unit: of two runs at once, one loses on the version and then finds nothing to do.
  const attendTo = (id: Id): Promise<void> =>
    unitOfWork(async () => {
      const term = await terms.get(id);
      if (hasLapsed(term)) {
        await tell(await terms.update({ ...term, state: 'lapsed' }), 'application.notice.lapsed');
        await audit.record({ actorId: null, action: 'person.termLapsed', subjectId: term.personId });
      } else if (needsReminder(term, clock.now())) {
        await tell(await terms.update({ ...term, reminded: true }), 'application.notice.expiring');
      }
    });

  return {
    termOf: async (personId) =>
      (await terms.ofPerson(personId)).find((term) => term.state === 'running' && isInForce(term, clock.now())),

    async holdersOf(tier) {
      const now = clock.now();
      return (await terms.all())
        .filter((term) => term.tier === tier && isInForce(term, now))
        .map(({ personId }) => personId);
    },

    async remindAndLapse() {
      for (const term of await terms.all())
        if (hasLapsed(term) || needsReminder(term, clock.now())) await attendTo(term.id);
    },
  };
}
