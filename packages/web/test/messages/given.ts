/** A team with a coordinator and two members, and a way to draft to it. */
export async function givenTeam({ app, given }, fields) {
  const [author, ada, bo] = [
    await given.person({ name: 'Cy', email: 'cy@example.org' }),
    await given.person({ name: 'Ada', email: 'ada@example.org' }),
    await given.person({ name: 'Bo', email: 'bo@example.org', language: 'es' }),
  ];
  const team = await given.team({ coordinators: [author], members: [ada, bo], ...fields });
  const draft = (more) =>
    app.messages.create(author.id, { audience: 'team', targetId: team.id, subject: 'Hello', body: 'Text', ...more });
  return { author, ada, bo, team, draft };
}

export const outcomesOf = async (app, { id }) =>
  Object.fromEntries((await app.messages.addressees(id)).rows.map(({ name, outcome }) => [name, outcome]));
