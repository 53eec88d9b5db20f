import { daysAfter } from '@guildhall/domain/calendar';
import type { CalendarService } from '../contracts/calendar.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { type Clock, pick, type Sampling } from '../kernel/index.ts';

export async function calendarSamples(
  { calendar, clock }: { readonly calendar: CalendarService; readonly clock: Clock },
  { actorId, take }: Sampling,
): Promise<void> {
  const team = pick(take(sampleTeams), 0);
  const inDays = (days: number): string => daysAfter(clock.now().slice(0, 10), days);
  const description = 'This is **sample data**.';
  const evening = { description, location: 'The hall', startTime: '19:00', endTime: '21:00' };

  await calendar.create(actorId, {
    ...evening,
    title: 'Team meeting (sample)',
    teamId: team.id,
    startsOn: inDays(-19),
    repeat: 'weekly',
  });
  await calendar.create(actorId, {
    description,
    title: 'Work weekend (sample)',
    startsOn: inDays(11),
    endsOn: inDays(12),
  });
  const morning = { description, location: 'The workshop', startTime: '10:00', endTime: '13:00' };
  await calendar.create(actorId, { ...evening, title: 'Film night (sample)', startsOn: inDays(17) });
  await calendar.create(actorId, { ...evening, title: 'Annual meeting (sample)', startsOn: inDays(27) });
  await calendar.create(actorId, {
    ...morning,
    title: 'Seed swap (sample)',
    startsOn: inDays(3),
    location: 'The garden',
  });
  const cafe = await calendar.create(actorId, { ...morning, title: 'Repair café (sample)', startsOn: inDays(-24) });
  const held = pick((await calendar.list({ entryId: cafe.id, from: inDays(-25) })).rows, 0);
  for (const personId of team.memberIds.slice(3, 8)) {
    await calendar.recordAttendance(actorId, held.id, { personId, attended: true });
  }
  const supper = { ...evening, title: 'Supper (sample)', startsOn: inDays(5), capacity: 6, guestsEach: 1 };
  const { id: entryId } = await calendar.create(actorId, supper);
  const { id } = pick((await calendar.list({ entryId })).rows, 0);
  for (const [index, personId] of team.memberIds.slice(0, 7).entries()) {
    await calendar.answer(personId, id, { reply: index === 2 ? 'maybe' : 'yes', guests: index % 2 });
  }
}
