import { expect } from 'vitest';
import { connect, faults, link, people, test } from './given.ts';

test.override({ timeoutMs: 250 });

/** Seeded, so that a failure can be run again. */
function randomFrom(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

test.for([11, 12])(
  'after runs in which Google fails in every way and one clean run, both sides agree and nothing is doubled (%i)',
  async (seed, { app, given, google, clock, post }) => {
    const random = randomFrom(seed);
    const all = await people(given, 'ann', 'ben', 'cat', 'dan', 'e.v.e@gmail.com', 'fay', 'gus', 'hal');
    const [team, group, drive] = [
      await given.team({ members: all.slice(0, 6) }),
      google.addGroup('crew@club.example'),
      google.addDrive('Club'),
    ];
    for (const name of ['x', 'y', 'z']) {
      google.join(group, `${name}@example.org`);
      google.share(drive, `${name}@example.org`, 'reader', 'boss@example.org');
    }
    await connect(app);
    for (const target of [group, drive]) await link(app, team, target);

    const kinds = Object.values(faults);
    const met = new Set();
    let [turn, outage, lostStayer] = [seed, 0, false];
    google.fault = (route) => {
      if (
        route.startsWith('DELETE') &&
        [...group.members.values()].some(({ id, email }) => route.endsWith(id) && /^(dan|eve|fay)@/.test(email))
      )
        lostStayer = true;
      // Now and then it is down for longer than a call is retried, so that a run stops half-way.
      if (outage === 0 && random(20) === 0) outage = 5;
      if (outage > 0) return outage-- && faults.broken;
      const fault = route !== 'POST /token' && random(3) === 0 && kinds[turn++ % kinds.length];
      met.add(fault);
      return fault;
    };
    const changes = [
      () =>
        app.workspace.provision(null, {
          personId: all[2].id,
          givenName: 'Cat',
          familyName: 'Sample',
          address: 'cat@club.example',
        }),
      () =>
        app.teams.addMembers(
          null,
          team.id,
          all.slice(6).map(({ id }) => ({ personId: id })),
        ),
      () => app.teams.removeMember(null, team.id, all[0].id),
      () => app.people.suspend(null, all[1].id, { reason: 'Test' }),
    ];
    for (const change of changes) {
      await change();
      await app.workspace.deliver();
      await app.workspace.watchDrive();
      clock.advance({ minutes: 10 });
    }
    await app.workspace.reconcile();
    expect([kinds.filter((kind) => !met.has(kind)), lostStayer]).toEqual([[], false]);

    google.fault = () => undefined;
    clock.advance({ minutes: 60 });
    await app.workspace.deliver();
    await app.workspace.watchDrive();

    const expected = [
      'cat@club.example',
      'dan@example.org',
      'eve@gmail.com',
      'fay@example.org',
      'gus@example.org',
      'hal@example.org',
    ];
    expect(google.membersOf(group)).toEqual(expected);
    expect(google.rolesOn(drive)).toEqual(Object.fromEntries(expected.map((address) => [address, 'writer'])));
    const letters = (await post()).filter(({ text }) => text.includes('Temporary password'));
    expect([
      google.users.size,
      letters.map(({ text }) => text.includes(google.user('cat@club.example').password)),
    ]).toEqual([2, [true]]);
    const { rows } = await app.audit.list({ subjectType: 'workspace', limit: 500 });
    const lines = rows.map(({ action, subjectId, facts, changes }) =>
      JSON.stringify([action, subjectId, facts, changes]),
    );
    // Cat is rightly given each twice, once under each address.
    const others = lines.filter((line) => !(line.includes(all[2].id) && line.includes('accessGiven')));
    expect([new Set(others).size, lines.filter((line) => line.includes('givenOutside')).length]).toEqual([
      others.length,
      3,
    ]);

    google.takeWrites();
    await app.workspace.reconcile();
    expect([google.takeWrites(), (await app.workspace.status()).failed]).toEqual([[], 0]);
  },
);
