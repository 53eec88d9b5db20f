import type { Actor, Id } from '@guildhall/domain/kernel';
import type { Audience } from '@guildhall/domain/messages';
import { isReadyAudience, type ReadyAudience, readyAudiences } from '@guildhall/domain/messages';
import type { OnboardingService } from '../contracts/onboarding.ts';
import { isActive, type PeopleService } from '../contracts/people.ts';
import type { RolesService } from '../contracts/roles.ts';
import type { SegmentsService } from '../contracts/segments.ts';
import type { StaffingService } from '../contracts/shifts.ts';
import type { TeamsService } from '../contracts/teams.ts';
import { allRows } from '../kernel/index.ts';
import type { Recipients } from './dependencies.ts';
import { messagesPolicy } from './policy.ts';

interface Sources {
  readonly onboarding: OnboardingService;
  readonly people: PeopleService;
  readonly roles: RolesService;
  readonly segments: SegmentsService;
  readonly shifts: StaffingService;
  readonly teams: TeamsService;
}

type Resolve = (author: Actor, targetId: Id) => ReturnType<Recipients>;

const meanings: Readonly<Record<ReadyAudience, readonly [condition: string, value: string]>> = {
  unpaid: ['dues', 'owes'],
  withoutShift: ['shift', 'none'],
};

/** Each is open to those who could set the same filter on the directory, and write to what it finds. */
export async function readyAudiencesFor(segments: SegmentsService, author: Actor): Promise<ReadyAudience[]> {
  const open = messagesPolicy.writeToChosen(author) ? await segments.conditionsFor(author) : [];
  return readyAudiences.filter((audience) => open.some(({ name }) => name === meanings[audience][0]));
}

/** A scheduled message has no request to be judged on, so its author's rights are read afresh at each use. */
export function audiencesOf(sources: Sources, actorOf: (sources: Sources, id: Id) => Promise<Actor>): Recipients {
  const { people, segments, shifts, teams } = sources;

  async function crewOf(shiftIds: readonly Id[]): Promise<readonly Id[]> {
    const placed = (await shifts.signUpsFor(shiftIds)).filter(
      ({ state }) => state === 'confirmed' || state === 'pending',
    );
    return [...new Set(placed.map(({ personId }) => personId))];
  }

  async function withinReach(author: Actor, personIds: readonly Id[]): ReturnType<Recipients> {
    if (!messagesPolicy.writeToChosen(author)) return undefined;
    if (messagesPolicy.writeToAnyone(author)) return personIds;
    const reach = new Set((await Promise.all(author.coordinatedTeamIds.map((id) => teams.memberIds(id)))).flat());
    return personIds.filter((id) => reach.has(id));
  }

  async function membersOf(author: Actor, audience: ReadyAudience): ReturnType<Recipients> {
    if (!(await readyAudiencesFor(segments, author)).includes(audience)) return undefined;
    const everyone = await people.directoryIds({ id: null, audience: 'members', teammateIds: new Set() });
    return withinReach(author, await segments.narrow(author, everyone, Object.fromEntries([meanings[audience]])));
  }

  const byKind: Record<Exclude<Audience['audience'], 'people' | ReadyAudience>, Resolve> = {
    async team(author, id) {
      const [team] = await teams.getByIds([id]);
      return team && messagesPolicy.writeToTeam(author, id) ? teams.memberIds(id) : undefined;
    },
    async rota(author, id) {
      const [rota] = await shifts.getRotasByIds([id]);
      if (!rota || !messagesPolicy.writeToCrew(author, rota.teamId)) return undefined;
      const planned = await allRows((paging) => shifts.list(rota.eventId, { ...paging, rotaId: id }));
      return crewOf(planned.map((shift) => shift.id));
    },
    async shift(author, id) {
      const [shift] = await shifts.getByIds([id]);
      return shift && messagesPolicy.writeToCrew(author, shift.teamId) ? crewOf([id]) : undefined;
    },
    async segment(author, id) {
      const isUsable = (await segments.usableBy(author)).some((segment) => segment.id === id);
      return isUsable ? withinReach(author, await segments.resolve(author, id)) : undefined;
    },
  };

  return async (authorId, { audience, targetId, personIds }) => {
    const person = await people.find(authorId);
    if (!person || !isActive(person)) return undefined;
    const author = await actorOf(sources, authorId);
    if (audience === 'people') return withinReach(author, personIds);
    if (isReadyAudience(audience)) return membersOf(author, audience);
    return targetId === null ? undefined : byKind[audience](author, targetId);
  };
}
