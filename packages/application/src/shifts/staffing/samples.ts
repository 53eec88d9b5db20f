import type { StaffingService } from '../../contracts/shifts.ts';
import { sampleTeams } from '../../contracts/teams.ts';
import { sampleQualification } from '../../contracts/volunteers.ts';
import { addToDate, daysFrom, pick, type Sampling } from '../../kernel/index.ts';
import { sampleEvent, shiftsSamples } from '../samples.ts';

/** Who worked, by team and seat, how many days before the event, for how many hours, and at what. */
const worked = [
  [5, 1, 31, 5, 'Ran the repair café'],
  [5, 2, 31, 4, 'Mended toasters'],
  [2, 3, 31, 3, 'Made soup for the menders'],
  [6, 0, 26, 6, 'Dug the new bed'],
  [5, 1, 20, 7, 'Built the shed'],
  [6, 4, 20, 2, 'Painted the shed'],
  [4, 1, 15, 3, 'Laid out the newsletter'],
  [1, 2, 12, 2, 'Tested the lights'],
  [0, 5, 9, 1, 'Delivered leaflets'],
] as const;

/** The sample event, with a rota that needs a qualification, a day of building up, offers, availability and hours. */
export async function staffingSamples(
  services: Parameters<typeof shiftsSamples>[0] & { readonly shifts: StaffingService },
  sampling: Sampling,
): Promise<void> {
  await shiftsSamples(services, sampling);
  const [{ shifts }, { actorId, take }] = [services, sampling];
  const [event, team] = [take(sampleEvent), pick(take(sampleTeams), 3)];
  const { id: qualificationId, holderIds } = take(sampleQualification);
  const { startsOn, endsOn } = event;
  const eve = addToDate(startsOn, { days: -1 });
  const own = { teamId: team.id, admission: 'open' } as const;
  const hours = { startTime: '07:00', endTime: '10:00', minimum: 2, maximum: 4 };
  const aid = await shifts.createRota(actorId, event.id, {
    ...own,
    name: 'First aid',
    qualificationIds: [qualificationId],
  });
  const tent = await shifts.createSeries(actorId, aid.id, {
    ...hours,
    title: 'Staff the first-aid tent',
    firstDay: startsOn,
    lastDay: endsOn,
  });
  const crew = await shifts.createRota(actorId, event.id, { ...own, name: 'Build', tags: ['outdoors'] });
  const build = await shifts.createSeries(actorId, crew.id, {
    ...hours,
    title: 'Put up the tents',
    firstDay: eve,
    lastDay: eve,
  });

  for (const personId of holderIds) await shifts.setAvailability(personId, event.id, { days: daysFrom(eve, endsOn) });
  for (const personId of holderIds.slice(0, 3)) await shifts.signUp(personId, pick(build, 0).id);
  const place = await shifts.signUp(pick(holderIds, 0), pick(tent, 0).id);
  await shifts.makeOffer(place.personId, place.id, { recipientId: pick(holderIds, 1) });
  const wanted = await shifts.signUp(pick(holderIds, 5), pick(tent, 2).id);
  const given = await shifts.signUp(pick(holderIds, 6), pick(tent, 0).id);
  await shifts.makeOffer(given.personId, given.id, { wantedSignUpId: wanted.id });

  for (const [index, seat, days, hours, reason] of worked) {
    const { id: teamId, memberIds } = pick(take(sampleTeams), index);
    const workedOn = addToDate(startsOn, { days: -days });
    await shifts.addHours(actorId, { teamId, personId: pick(memberIds, seat), workedOn, hours, reason });
  }
  const work = { teamId: team.id, eventId: event.id, workedOn: addToDate(startsOn, { days: -10 }) };
  await shifts.addHours(actorId, { ...work, personId: pick(holderIds, 2), hours: 3, reason: 'Painted the signs' });
  await shifts.reportHours(pick(holderIds, 3), { ...work, hours: 1, minutes: 30, reason: 'Fetched the tables' });
}
