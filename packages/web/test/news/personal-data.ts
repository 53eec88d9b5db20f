export async function plant({ app, person, details, mention }) {
  await app.news.create(person.id, { title: `About ${details.name}`, body: mention });
}
