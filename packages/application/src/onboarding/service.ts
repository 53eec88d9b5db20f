import { type Id, type Phrase, RuleViolation } from '@guildhall/domain/kernel';
import { isComplete, standingOf } from '@guildhall/domain/onboarding';
import type { ConsentService } from '../contracts/consent.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import { type Checklist, type OnboardingService, queueQuery, refusal } from '../contracts/onboarding.ts';
import { isActive, isMember, type PeopleService } from '../contracts/people.ts';
import type { RegisterService } from '../contracts/register.ts';
import type { RolesService } from '../contracts/roles.ts';
import { systemTeamIds, type TeamsService } from '../contracts/teams.ts';
import { type ActorId, heedEndings, type Kernel, parse } from '../kernel/index.ts';
import { onboardingEndings } from './endings.ts';

interface Dependencies extends Kernel {
  readonly consent: ConsentService;
  readonly notifications: NotificationsService;
  readonly people: PeopleService;
  /** Without it, newcomers are asked for no fields. */
  readonly register?: RegisterService;
  readonly roles: RolesService;
  readonly teams: TeamsService;
}

const topicOf = (personId: Id): string => `review:${personId}`;

export function createOnboardingService({
  consent,
  notifications,
  people,
  register,
  roles,
  teams,
  events,
  unitOfWork,
}: Dependencies): OnboardingService {
  async function checklistOf(personId: Id): Promise<Checklist> {
    const person = await people.get(personId);
    const unsigned = (await consent.obligationsOf(personId))
      .filter(({ signedAt }) => signedAt === null)
      .map(({ id, title }) => ({ id, title }));
    const unanswered = ((await register?.unanswered(personId)) ?? []).map(({ name }) => name);
    const facts = {
      active: isActive(person),
      admission: person.admission,
      profileComplete: isComplete(person) && unanswered.length === 0,
      consentsSigned: unsigned.length === 0,
    };
    return {
      status: standingOf({ ...facts, restricted: await consent.isRestricted(personId) }),
      profileComplete: facts.profileComplete,
      unsigned,
      ...(unanswered.length > 0 && { unanswered }),
    };
  }

  async function expectStepsDone(personId: Id): Promise<void> {
    const { profileComplete, unsigned } = await checklistOf(personId);
    if (!profileComplete || unsigned.length > 0) throw new RuleViolation('onboarding.stepsLeft');
  }

  async function conclude(actorId: ActorId, personId: Id, message: Phrase): Promise<Checklist> {
    await notifications.resolve(topicOf(personId));
    await notifications.notify({ actorId, recipientIds: [personId], kind: 'decisions', message, path: '/' });
    return checklistOf(personId);
  }

  heedEndings(events, onboardingEndings, (personId) => notifications.resolve(topicOf(personId)));

  return {
    checklistOf,

    isAdmitted: async (personId) => isMember(await people.get(personId)) && !(await consent.isRestricted(personId)),

    async queue(query = {}) {
      const nobodyInParticular = { id: null, audience: 'members', teammateIds: new Set<Id>() } as const;
      const { total, rows } = await people.directory(nobodyInParticular, {
        ...parse(queueQuery, query),
        status: 'waiting',
      });
      return { total, rows: rows.map(({ id, name, bio, createdAt }) => ({ id, name, bio, createdAt })) };
    },

    requestReview: (personId) =>
      unitOfWork(async () => {
        await people.moveAdmission(personId, personId, 'waiting');
        await expectStepsDone(personId);
        await notifications.notify({
          actorId: personId,
          recipientIds: [
            ...(await teams.memberIds(systemTeamIds.coordinators)),
            ...(await roles.holders(['Admin', 'PeopleAdmin'])),
          ],
          kind: 'requests',
          message: { key: 'onboarding.notice.waiting', params: { name: { person: personId } } },
          path: '/newcomers',
          topic: topicOf(personId),
        });
        return checklistOf(personId);
      }),

    admit: (actorId, personId) =>
      unitOfWork(async () => {
        await expectStepsDone(personId);
        await people.moveAdmission(actorId, personId, 'admitted');
        return conclude(actorId, personId, { key: 'onboarding.notice.admitted' });
      }),

    decline: (actorId, personId, input) =>
      unitOfWork(async () => {
        const { reason } = parse(refusal, input);
        await people.moveAdmission(actorId, personId, 'declined', reason);
        return conclude(actorId, personId, { key: 'onboarding.notice.declined', params: { reason } });
      }),
  };
}
