/** An event in Madrid with one rota. The test clock starts at noon UTC on 1 March 2030. */
export async function givenRota({ app, given }, { admission = 'open', ...teamFields } = {}) {
  const coordinator = await given.person();
  const team = await given.team({ coordinators: [coordinator], ...teamFields });
  const event = await app.shifts.createEvent(null, {
    name: 'Spring fair',
    timeZone: 'Europe/Madrid',
    startsOn: '2030-03-10',
    endsOn: '2030-03-12',
  });
  const rota = await app.shifts.createRota(null, event.id, { name: 'Gate', teamId: team.id, admission });
  const shift = (fields) =>
    app.shifts.create(null, rota.id, { title: 'Morning', ...hours(9, 12), minimum: 1, maximum: 1, ...fields });
  return { coordinator, team, event, rota, shift };
}

/** In UTC, on a day of March 2030. */
export function hours(from, to, day = 10) {
  const at = (hour) => new Date(Date.UTC(2030, 2, day, hour)).toISOString();
  return { startsAt: at(from), endsAt: at(to) };
}

export const givenPeople = (app, count) =>
  app.people.createMany(
    null,
    Array.from({ length: count }, (_, index) => ({ name: `Volunteer ${index}`, email: `v${index}@example.org` })),
  );

/** Signs them up one after another. */
export async function signUpAll(app, people, shift) {
  const signUps = [];
  for (const { id } of people) signUps.push(await app.shifts.signUp(id, shift.id));
  return signUps;
}

export const statesOf = async (app, shift) => (await app.shifts.signUpsFor([shift.id])).map(({ state }) => state);

/** The keys of the person's notifications about shifts, oldest first. */
export async function newsOf(app, { id }) {
  return (await app.notifications.list(id, { kind: 'shifts', order: 'asc' })).rows.map(({ message }) => message.key);
}
