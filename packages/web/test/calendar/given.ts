/** An evening in Madrid, on Tuesday 5 March 2030. The test clock starts at noon UTC on the 1st. */
export async function givenEntry(app, fields) {
  const entry = await app.calendar.create(null, {
    ...{ title: 'Meeting', startsOn: '2030-03-05', startTime: '19:00', endTime: '21:00', timeZone: 'Europe/Madrid' },
    ...fields,
  });
  const all = async () => (await app.calendar.list({ entryId: entry.id, from: '2029-01-01', limit: 500 })).rows;
  return { entry, all, first: (await all())[0] };
}

export const statesAt = async (app, { id }, people) =>
  Promise.all(people.map(async (person) => (await app.calendar.answersOf(person.id, [id]))[0]?.state));

/** What the person has been told about the calendar, oldest first. */
export const noticesOf = async (app, { id }) =>
  (await app.notifications.list(id, { kind: 'calendar', order: 'asc' })).rows.map(({ message }) =>
    message.key.split('.').at(-1),
  );
