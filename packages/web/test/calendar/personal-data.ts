export async function plant({ app, person, details, mention }) {
  const fields = {
    title: `For ${details.name}`,
    description: mention,
    location: `At ${details.name}`,
    startsOn: '2030-05-01',
  };
  const { id: entryId } = await app.calendar.create(null, fields);
  await app.calendar.answer(person.id, (await app.calendar.list({ entryId })).rows[0].id, { reply: 'yes' });
}

export const unplanted = {
  'Times and codes': [
    'calendar.entries.start_time',
    'calendar.entries.end_time',
    'calendar.entries.repeat',
    'calendar.entries.also_every',
  ],
};
