export async function plant({ app, person, other, details, mention }) {
  const fields = { audience: 'people', personIds: [person.id], subject: `{name}, or ${details.name}`, body: mention };
  await app.messages.send(other.id, (await app.messages.create(other.id, fields)).id);
  await app.messages.create(person.id, { ...fields, body: details.bio });
}

export const unplanted = {
  'Codes and ids': [
    'messages.mailings.audience',
    'messages.mailings.category',
    'messages.mailings.person_ids',
    'messages.deliveries.outcome',
  ],
};
