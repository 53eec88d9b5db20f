export async function plant({ app, person, team, details, mention }) {
  const { id } = await app.posts.create(null, team.id, { title: `Deputy of ${details.name}`, description: mention });
  await app.posts.appoint(null, id, { personId: person.id });
}

export const unplanted = { Ids: ['posts.posts.holder_ids'] };
