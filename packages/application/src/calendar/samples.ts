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
    startsOn: inDays(2),
    repeat: 'weekly',
  });
  await calendar.create(actorId, {
    description,
    title: 'Work weekend (sample)',
    startsOn: inDays(11),
    endsOn: inDays(12),
  });
  const supper = { ...evening, title: 'Supper (sample)', startsOn: inDays(5), capacity: 6, guestsEach: 1 };
  const { id: entryId } = await calendar.create(actorId, supper);
  const { id } = pick((await calendar.list({ entryId })).rows, 0);
  for (const [index, personId] of team.memberIds.slice(0, 7).entries()) {
    await calendar.answer(personId, id, { reply: index === 2 ? 'maybe' : 'yes', guests: index % 2 });
  }
}
