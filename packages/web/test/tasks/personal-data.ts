export async function plant({ app, person, other, details, mention }) {
  const task = await app.tasks.create(person.id, {
    title: `For ${details.name}`,
    description: mention,
    assigneeId: other.id,
  });
  await app.tasks.update(other.id, task.id, { description: `${mention}!` });
}
