import { type Application, decide, expectPending, withdraw } from '@guildhall/domain/governance';
import type { Id } from '@guildhall/domain/kernel';
import {
  applicationQuery,
  boardDecision,
  type GovernanceService,
  newApplication,
  newVote,
} from '../contracts/governance.ts';
import { type ActorId, addToDate, localDateOf, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { startTerm } from './terms.ts';

type UseCases = Pick<
  GovernanceService,
  'get' | 'getByIds' | 'list' | 'apply' | 'withdraw' | 'vote' | 'votes' | 'decide'
>;

const topicOf = (id: Id): string => `application:${id}`;
const pathOf = (id: Id): string => `/applications/${id}`;

export function applicationUseCases(dependencies: Dependencies): UseCases {
  const { applications, steps, votes, audit, notifications, organisation, people, roles, clock, newId, unitOfWork } =
    dependencies;

  async function recordStep(actorId: ActorId, { id, state, tier }: Application): Promise<void> {
    await steps.insert({ applicationId: id, state, actorId, at: clock.now() });
    await audit.record({ actorId, action: `application.${state}`, subjectId: id, facts: { tier } });
    if (state !== 'submitted') await notifications.resolve(topicOf(id));
  }

  return {
    get: async (id) => ({ ...(await applications.get(id)), history: await steps.ofApplication(id) }),
    getByIds: (ids) => applications.getByIds(ids),
    list: async (query = {}) => applications.list(parse(applicationQuery, query)),
    votes: (id) => votes.ofApplication(id),

    apply: (personId, input) =>
      unitOfWork(async () => {
        const fields = parse(newApplication, input);
        await people.expectActive([personId], 'personId');
        const id = newId();
        const application = await applications.insert({
          ...fields,
          id,
          personId,
          state: 'submitted',
          meetingOn: null,
          note: null,
          createdAt: clock.now(),
          version: 1,
        });
        await recordStep(personId, application);
        await notifications.notify({
          actorId: personId,
          recipientIds: await roles.holders(['Board']),
          fallbackIds: await roles.holders(['Admin']),
          kind: 'requests',
          message: {
            key: 'application.notice.submitted',
            params: { name: { person: personId }, tier: { key: `application.tier.${fields.tier}` } },
          },
          path: pathOf(id),
          topic: topicOf(id),
        });
        return application;
      }),

    withdraw: (actorId, id) =>
      unitOfWork(async () => {
        const application = await applications.update(withdraw(await applications.lock(id)));
        await recordStep(actorId, application);
        return application;
      }),

    vote: (voterId, id, input) =>
      unitOfWork(async () => {
        const { choice } = parse(newVote, input);
        // The lock keeps a vote from slipping in after the decision.
        expectPending(await applications.lock(id));
        // The choice stays out of the log, which an applicant on the board could read.
        await audit.record({ actorId: voterId, action: 'application.voted', subjectId: id });
        await notifications.resolve(topicOf(id), voterId);
        return votes.upsert({ applicationId: id, voterId, choice, at: clock.now() });
      }),

    decide: (actorId, id, input) =>
      unitOfWork(async () => {
        const { outcome, meetingOn, note = null, lastDayOn } = parse(boardDecision, input);
        const { timeZone } = await organisation.get();
        const decided = decide(
          await applications.lock(id),
          outcome,
          meetingOn,
          note,
          localDateOf(clock.now(), timeZone),
        );
        const application = await applications.update(decided);
        if (outcome === 'approved')
          await startTerm(dependencies, application, lastDayOn ?? addToDate(meetingOn, { years: 1 }), timeZone);
        await recordStep(actorId, application);
        const message = {
          key: `application.notice.${outcome}`,
          params: { tier: { key: `application.tier.${application.tier}` } },
        };
        await notifications.notify({
          actorId,
          recipientIds: [application.personId],
          kind: 'decisions',
          message,
          path: pathOf(id),
        });
        return application;
      }),
  };
}
