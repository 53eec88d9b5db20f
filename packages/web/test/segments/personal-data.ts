export async function plant({ app, other, details }) {
  await app.segments.create(other.id, { name: `Friends of ${details.name}`, criteria: { tag: details.name } });
}
