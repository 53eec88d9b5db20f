/** Short ways to arrange a test, all through the services. */
export function createGiven(app) {
  let count = 0;

  async function person({ role, ...profile } = {}) {
    count++;
    const created = await app.people.create(null, {
      name: `Person ${count}`,
      email: `p${count}@example.org`,
      ...profile,
    });
    if (role) await app.roles.grant(null, { personId: created.id, role });
    return created;
  }

  async function team({ members = [], coordinators = [], ...fields } = {}) {
    const created = await app.teams.create(null, { name: `Team ${++count}`, ...fields });
    await app.teams.addMembers(null, created.id, [
      ...members.map(({ id }) => ({ personId: id })),
      ...coordinators.map(({ id }) => ({ personId: id, role: 'coordinator' })),
    ]);
    return created;
  }

  return { person, team, admin: (profile) => person({ ...profile, role: 'Admin' }) };
}
