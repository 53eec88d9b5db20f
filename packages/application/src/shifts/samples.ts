import type { Id } from '@guildhall/domain/kernel';
import type { OrganisationService } from '../contracts/organisation.ts';
import type { PeopleService } from '../contracts/people.ts';
import { isActive } from '../contracts/people.ts';
import type { ShiftEvent, ShiftsService } from '../contracts/shifts.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { addToDate, type Clock, localDateOf, pick, type SampleType, type Sampling } from '../kernel/index.ts';

/** `signUps` is how many people ask for each shift in turn, so some shifts are full, some short and some empty. */
const outline = [
  {
    rota: { name: 'Gate', admission: 'open', tags: ['outdoors'] },
    series: { title: 'Welcome visitors', startTime: '10:00', endTime: '14:00', perDay: 2, minimum: 2, maximum: 3 },
    signUps: [2, 4, 2, 1, 3],
  },
  {
    rota: { name: 'Night watch', admission: 'byApproval' },
    series: { title: 'Watch the site', startTime: '22:00', endTime: '06:00', minimum: 2, maximum: 2 },
    signUps: [2, 1],
  },
  {
    rota: { name: 'Kitchen', admission: 'open', tags: ['food'] },
    series: { title: 'Cook supper', startTime: '18:00', endTime: '21:00', minimum: 3, maximum: 5 },
    signUps: [3, 4, 1],
  },
] as const;

export const sampleEvent: SampleType<ShiftEvent> = { name: 'event' };

/** A three-day event next week. */
export async function shiftsSamples(
  {
    shifts,
    people,
    organisation,
    clock,
  }: {
    readonly shifts: ShiftsService;
    readonly people: PeopleService;
    readonly organisation: OrganisationService;
    readonly clock: Clock;
  },
  sampling: Sampling,
): Promise<void> {
  const { actorId, take } = sampling;
  const teams = take(sampleTeams);
  const { timeZone } = await organisation.get();
  const inDays = (days: number): string => addToDate(localDateOf(clock.now(), timeZone), { days });
  const [firstDay, lastDay] = [inDays(7), inDays(9)];
  const event = await shifts.createEvent(actorId, {
    name: 'Community fair (sample)',
    description: 'Sample data: delete this event when you have your own.',
    timeZone,
    startsOn: firstDay,
    endsOn: lastDay,
    buildStartsOn: inDays(6),
    withdrawHoursBefore: 3,
  });

  for (const [index, { rota, series, signUps }] of outline.entries()) {
    const team = pick(teams, index);
    const memberIds: Id[] = (await people.getByIds(team.memberIds.slice(1))).filter(isActive).map(({ id }) => id);
    const { id } = await shifts.createRota(actorId, event.id, { ...rota, teamId: team.id });
    const added = await shifts.createSeries(actorId, id, { ...series, firstDay, lastDay });
    if (actorId !== null && index === 0) await shifts.signUp(actorId, pick(added, 0).id);
    for (const [turn, count] of signUps.entries()) {
      for (let seat = 0; seat < count; seat++)
        await shifts.signUp(pick(memberIds, turn * 4 + seat), pick(added, turn).id);
    }
  }
  sampling.offer(sampleEvent, event);
}
