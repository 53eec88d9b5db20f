import { hours } from './given.ts';

export async function plant({ app: { shifts, volunteers }, person, other, team, details, mention }) {
  const { id } = await volunteers.createQualification(null, { name: 'Rigging' });
  const event = await shifts.createEvent(null, {
    name: 'Gala',
    timeZone: 'UTC',
    startsOn: '2030-03-20',
    endsOn: '2030-03-20',
  });
  const rota = await shifts.createRota(null, event.id, {
    name: 'Rig',
    teamId: team.id,
    tags: [details.name],
    qualificationIds: [id],
  });
  const shift = await shifts.create(null, rota.id, { title: 'Rig', ...hours(9, 12, 20), minimum: 1, maximum: 2 });
  for (const [{ id: personId }, text] of [
    [person, details.bio],
    [other, `With ${details.name}`],
  ]) {
    await shifts.assign(null, shift.id, { personId, waiver: personId === other.id ? mention : text });
    await shifts.reportHours(personId, { teamId: team.id, workedOn: '2030-02-01', hours: 1, reason: text });
  }
}
