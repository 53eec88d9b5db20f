import { identityPorts } from '@guildhall/infrastructure/identity';
import { linkBox } from '../../../application/src/identity/link-box.ts';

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

  /** The secret of a link, as the mail to its owner would have it. */
  async function link(purpose, personId, claims) {
    const { clock } = app.guildhall;
    return (
      await linkBox({ ...identityPorts({ ...app.guildhall, stores: { cache: (each) => each } }), clock }).issue(
        purpose,
        personId,
        claims,
      )
    ).secret;
  }

  return { person, team, link, admin: (profile) => person({ ...profile, role: 'Admin' }) };
}
