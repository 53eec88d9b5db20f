export async function plant({ app, team, details, mention }) {
  const links = [{ label: details.name, url: `mailto:${details.email}` }];
  await app.teampages.update(null, team.id, { body: mention, buttons: links, resources: links });
}
