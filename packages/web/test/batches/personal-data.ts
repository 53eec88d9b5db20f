export async function plant({ app, other, details }) {
  await app.batches.start(other.id, { list: 'people', action: 'tag', value: details.name, ids: [other.id] });
}

export const unplanted = {
  'The name of a list, and the code of a refusal': ['batches.batches.list', 'batches.batch_rows.cause'],
};
