/** Restricts the people by an overdue document of a team of their own, and gives a way for each to sign it. */
export async function restrict({ app, given }, ...members) {
  const { id: teamId } = await given.team({ members });
  const { id } = await app.consent.create(null, { title: 'Overdue', text: 'Be kind.', graceDays: 0, teamId });
  await app.consent.enforce();
  return { teamId, sign: (person) => app.consent.sign(person.id, id, { edition: 1 }) };
}
