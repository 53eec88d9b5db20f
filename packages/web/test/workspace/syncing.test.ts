import { expect } from 'vitest';
import { historyOf } from '../support/app.ts';
import { accountOf, administrator, connect, faults, link, people, refusing, setMode, test } from './given.ts';

const at = (...names) => names.map((name) => `${name}@example.org`);
const stepsOf = async (app, id) =>
  (await app.workspace.preview(id)).differences.map(({ step, address }) => `${step} ${address}`).sort();

test('modes bind jobs, and a manual run removes only whom its preview showed', async ({ app, given, google }) => {
  const [ann, ben] = await people(given, 'ann', 'ben');
  const [team, group] = [await given.team({ members: [ann] }), google.addGroup('crew@club.example')];
  await given.team({ parentId: team.id, members: [ben] });
  google.join(group, 'stray@example.org', 'MANAGER');
  const kept = [administrator, 'bot@p.iam.gserviceaccount.com', 'list@club.example', 'owner@example.org'];
  for (const address of kept)
    google.join(
      group,
      address,
      address.startsWith('owner') ? 'OWNER' : 'MEMBER',
      address.startsWith('list') ? 'GROUP' : 'USER',
    );
  await connect(app, 'off');
  const id = await link(app, team, group);

  await app.guildhall.jobs.runRecurring();
  expect(google.takeWrites()).toEqual([]);
  expect(await app.workspace.getResource(id)).toMatchObject({ missing: 2, extra: 1, outbox: null });
  expect(await stepsOf(app, id)).toEqual(
    [...at('add ann', 'add ben', 'remove stray'), ...kept.map((address) => `keep ${address}`)].sort(),
  );

  await setMode(app, 'addOnly');
  await app.guildhall.jobs.runRecurring();
  expect(google.membersOf(group)).toEqual([...at('ann', 'ben', 'stray'), ...kept].sort());

  await setMode(app, 'off');
  const { removals } = await app.workspace.preview(id);
  await app.teams.removeMember(null, team.id, ann.id);
  await expect(app.workspace.sync(null, id, { removals })).rejects.toMatchObject({ code: 'workspace.previewOutdated' });
  expect(await app.workspace.sync(null, id)).toEqual({ changes: 0 });
  expect(await app.workspace.sync(null, id, { removals: (await app.workspace.preview(id)).removals })).toEqual({
    changes: 2,
  });
  expect(google.membersOf(group)).toEqual([...at('ben'), ...kept].sort());
});

test('a change is queued with its transaction, and what is delivered is who is in the team by then', async ({
  app,
  given,
  google,
}) => {
  const [ann, ben, cat] = await people(given, 'ann', 'ben', 'cat');
  const [team, group] = [await given.team({ members: [cat] }), google.addGroup('crew@club.example')];
  await connect(app);
  const id = await link(app, team, group);
  await app.workspace.deliver();
  const queued = async () => (await app.workspace.getResource(id)).outbox !== null;

  const undone = app.unitOfWork(() =>
    app.teams.addMember(null, team.id, { personId: ann.id }).then(() => Promise.reject(new Error('Undone'))),
  );
  await expect(undone).rejects.toThrow('Undone');
  expect(await queued()).toBe(false);

  google.takeWrites();
  await app.teams.addMembers(null, team.id, [{ personId: ann.id }, { personId: ben.id }]);
  await app.teams.removeMember(null, team.id, ann.id);
  expect([await queued(), google.requests]).toEqual([true, []]);
  await app.workspace.deliver();
  expect([google.takeWrites().length, google.membersOf(group)]).toEqual([1, at('ben', 'cat')]);
  await app.workspace.deliver();
  expect(google.requests).toEqual([]);

  await app.people.suspend(null, ben.id, { reason: 'Test' });
  expect(await queued()).toBe(true);
  await app.workspace.deliver();
  expect(google.membersOf(group)).toEqual(at('cat'));

  // Neither of these is announced.
  await app.people.reinstate(null, ben.id);
  await app.people.update(null, cat.id, { email: 'kit@example.org' });
  await app.workspace.deliver();
  expect(google.membersOf(group)).toEqual(at('ben', 'kit'));

  await app.people.scheduleErasure(null, ben.id, app.guildhall.clock.now());
  await app.privacy.eraseDue();
  await app.workspace.deliver();
  expect(google.membersOf(group)).toEqual(at('kit'));
  expect(JSON.stringify(await app.audit.list({ subjectId: id }))).not.toContain('ben@');
});

test('teams on one folder combine at the highest level, and what is inherited is never removed', async ({
  app,
  given,
  google,
}) => {
  const [ann, ben, cat] = await people(given, 'ann', 'ben', 'cat');
  const [readers, editors] = [await given.team({ members: [ann, ben] }), await given.team({ members: [ben, cat] })];
  const drive = google.addDrive('Club');
  const folder = google.addFolder(drive, 'Plans');
  const file = google.addFolder(folder, 'Budget', { mimeType: 'text/plain' });
  const onDrive = { 'boss@example.org': 'organizer', 'both@example.org': 'reader', 'cat@example.org': 'reader' };
  for (const [address, role] of Object.entries(onDrive)) google.share(drive, address, role);
  for (const address of ['anyone', ...at('both', 'stray', 'ann')]) google.share(folder, address, 'writer');
  await connect(app);
  await link(app, readers, folder, 'reader');
  const id = await link(app, editors, folder, 'fileOrganizer');
  await app.workspace.deliver();

  const untouched = { anyone: 'writer', 'both@example.org': 'writer' };
  const managing = { 'ben@example.org': 'fileOrganizer', 'cat@example.org': 'fileOrganizer' };
  expect(google.rolesOn(folder)).toEqual({ ...untouched, ...managing, 'ann@example.org': 'reader' });
  await link(app, readers, file, 'fileOrganizer');
  await app.workspace.deliver();
  expect(google.rolesOn(file)).toEqual({ 'ann@example.org': 'writer' });

  // Cat's folder is partly inherited until she loses the drive too.
  await link(app, editors, drive, 'reader');
  await app.teams.removeMember(null, editors.id, cat.id);
  await app.workspace.deliver();
  await app.workspace.deliver();
  expect(google.rolesOn(drive)).toEqual({ 'boss@example.org': 'organizer', 'ben@example.org': 'reader' });
  expect(google.rolesOn(folder)).toEqual({
    anyone: 'writer',
    'ann@example.org': 'reader',
    'ben@example.org': 'fileOrganizer',
  });
  expect(await app.workspace.getResource(id)).toMatchObject({ missing: 0, extra: 0, problem: null });
});

test('two claims on a group change nothing, and unlinking takes back only what was given', async ({
  app,
  given,
  google,
}) => {
  const [ann, ben, cat] = await people(given, 'ann', 'ben', 'cat');
  const [old, next] = [await given.team({ members: [ann] }), await given.team({ members: [ben, cat] })];
  const group = google.addGroup('crew@club.example');
  await connect(app);
  const id = await link(app, old, group);
  await expect(link(app, next, group)).rejects.toMatchObject({ code: 'workspace.groupTaken' });
  await app.workspace.deliver();
  await app.teams.delete(null, old.id);
  await app.workspace.deliver();
  expect(google.membersOf(group)).toEqual([]);

  google.join(group, cat.email);
  await link(app, next, group);
  await app.teams.restore(null, old.id);
  await app.workspace.deliver();
  expect(google.membersOf(group)).toEqual(at('cat'));
  expect(await app.workspace.getResource(id)).toMatchObject({
    problem: { cause: 'twoClaims' },
    outbox: { dueAt: null },
  });

  const unlink = async (team) =>
    app.workspace.unlink(null, (await app.workspace.linksOf(team.id))[0].id).then(app.workspace.deliver);
  await unlink(old);
  expect(google.membersOf(group)).toEqual(at('ben', 'cat'));
  await unlink(next);
  expect([google.membersOf(group), (await app.workspace.listResources()).total]).toEqual([at('cat'), 0]);
});

test('a rejected address is skipped until it is replaced, and a respelled one is left in peace', async ({
  app,
  given,
  google,
}) => {
  const members = await people(given, 'typo', 'a.n.n@gmail.com', 'alias@club.example', 'fresh');
  const [team, group, drive] = [
    await given.team({ members }),
    google.addGroup('crew@club.example'),
    google.addDrive('Club'),
  ];
  google.addUser('ben@club.example', { aliases: ['alias@club.example'] });
  google.addUser('fresh@club.example');
  google.join(group, 'ben@club.example');
  google.unknownAddresses = new Set(['typo@example.org', 'fresh@club.example']);
  await connect(app);
  await accountOf(app, 'fresh@club.example', members[3]);
  const ids = [await link(app, team, group), await link(app, team, drive)];
  // Google can refuse a share that it has made.
  google.fault = (route) =>
    /^POST.*permissions/.test(route) &&
    drive.direct.size === 1 &&
    ((answer) => answer() && refusing(400, 'invalidSharingRequest')());
  await app.workspace.deliver();
  expect(google.takeWrites().filter((route) => route.startsWith('DELETE'))).toEqual([]);
  expect(await app.workspace.getResource(ids[0])).toMatchObject({
    skipped: 1,
    missing: 1,
    extra: 0,
    problem: { cause: 'notReady' },
  });

  google.fault = () => undefined;
  google.unknownAddresses.delete('fresh@club.example');
  await app.workspace.reconcile();
  google.takeWrites();
  await app.workspace.reconcile();
  expect([google.takeWrites(), await stepsOf(app, ids[0])]).toEqual([[], at('skip typo')]);

  await app.people.update(null, members[0].id, { email: 'right@example.org' });
  await app.workspace.deliver();
  const all = ['ann@gmail.com', 'ben@club.example', 'fresh@club.example', 'right@example.org'];
  expect([google.membersOf(group), Object.keys(google.rolesOn(drive)).sort()]).toEqual([all, all]);
});

test('faults are retried ten times, a refusal is final and blames no address, and an Admin can requeue', async ({
  app,
  given,
  google,
  clock,
}) => {
  const [team, group] = [
    await given.team({ members: await people(given, 'ann') }),
    google.addGroup('crew@club.example'),
  ];
  await connect(app);
  const id = await link(app, team, group);
  google.fault = (route) => route.endsWith('/members') && faults.throttled;
  for (let turn = 0; turn < 13; turn++) {
    await app.workspace.deliver();
    clock.advance({ days: 1 });
  }
  expect(await app.workspace.getResource(id)).toMatchObject({ outbox: { attempts: 11, dueAt: null } });

  await app.workspace.requeue(null, id);
  google.fault = (route) =>
    /^POST.*members/.test(route) && refusing(403, 'forbidden', 'Not Authorized for ann@example.org');
  google.takeWrites();
  await app.workspace.deliver();
  expect(google.takeWrites()).toHaveLength(1);
  const problem = { cause: 'forbidden', detail: '403 forbidden' };
  expect(await app.workspace.getResource(id)).toMatchObject({
    outbox: { attempts: 1, dueAt: null },
    problem,
    skipped: 0,
  });
  expect(await app.workspace.status()).toMatchObject({ failed: 1, runs: [{ id: 'outbox', failures: 1, problem }] });

  google.fault = () => undefined;
  await app.workspace.requeue(null, id);
  await app.workspace.deliver();
  expect([google.membersOf(group), (await app.workspace.status()).failed]).toEqual([at('ann'), 0]);
});

test('a listing that is not complete removes nobody', async ({ app, given, google }) => {
  const [team, group, drive] = [await given.team(), google.addGroup('crew@club.example'), google.addDrive('Club')];
  for (const address of at('a', 'b', 'c', 'd', 'e')) {
    google.join(group, address);
    google.share(drive, address, 'reader');
  }
  await connect(app);
  await Promise.all([link(app, team, group), link(app, team, drive)]);
  await app.workspace.refreshAccounts();
  for (const fault of [faults.broken, faults.empty, faults.blank, faults.repeated, refusing(400, 'invalid')]) {
    google.fault = (_route, page) => page === '2' && fault;
    await app.workspace.reconcile();
    const { runs } = await app.workspace.status();
    expect([google.takeWrites(), runs.find(({ id }) => id === 'reconciliation').failures]).toEqual([[], 2]);
  }
  google.fault = (route) => route.endsWith('/users') && (() => [200, { kind: 'admin#directory#users' }]);
  await app.workspace.reconcile();
  expect([google.membersOf(group), google.rolesOn(drive), (await app.workspace.listAccounts()).total]).toEqual([
    [],
    {},
    1,
  ]);
});

test('two instances take turns at a folder, and a change made meanwhile is not lost', async ({
  app,
  instances,
  given,
  google,
}) => {
  const [ann, ben, cat] = await people(given, 'ann', 'ben', 'cat');
  const [team, drive] = [await given.team({ members: [ann, ben] }), google.addDrive('Club')];
  await connect(app);
  const id = await link(app, team, drive);
  const met = [];
  google.fault = async (route) => {
    if (!/^POST.*permissions/.test(route) || met.length > 0) return;
    met.push(await instances[0].workspace.sync(null, id).catch(({ code }) => code));
    await app.teams.addMember(null, team.id, { personId: cat.id });
    await instances[1].workspace.deliver();
  };
  await app.workspace.deliver();
  expect([met, google.takeWrites().length]).toEqual([['workspace.problem.busy'], 2]);
  expect((await app.workspace.getResource(id)).outbox).toMatchObject({ attempts: 0 });
  await app.workspace.deliver();
  expect(Object.keys(google.rolesOn(drive))).toEqual(at('ann', 'ben', 'cat'));
});

test('each night finds drift in members and settings, once', async ({ app, given, google, clock }) => {
  const [team, group, drive] = [
    await given.team({ members: await people(given, 'ann') }),
    google.addGroup('crew@club.example'),
    google.addDrive('Club'),
  ];
  await connect(app);
  const ids = [await link(app, team, group), await link(app, team, drive)];
  await app.guildhall.jobs.runRecurring();
  group.members.clear();
  google.join(group, 'stray@example.org');
  Object.assign(group, { email: 'renamed@club.example' }).settings.whoCanJoin = 'ANYONE_CAN_JOIN';
  drive.restrictions.domainUsersOnly = false;

  clock.advance({ minutes: 14 * 60 });
  await app.guildhall.jobs.runRecurring();
  expect(google.membersOf(group)).toEqual(at('stray'));
  clock.advance({ minutes: 60 });
  await app.guildhall.jobs.runRecurring();
  await app.workspace.reconcile();
  expect([google.membersOf(group), (await app.workspace.status()).drifted]).toEqual([at('ann'), 2]);
  expect((await historyOf(app, ids[0])).filter((action) => action.endsWith('Drifted'))).toHaveLength(1);

  await app.workspace.acceptSettings(null, ids[1]);
  await app.workspace.restoreSettings(null, ids[0]);
  await app.workspace.reconcile();
  expect([group.settings.whoCanJoin, (await app.workspace.status()).drifted]).toEqual(['INVITED_CAN_JOIN', 0]);
  drive.restrictions.domainUsersOnly = true;
  await app.workspace.restoreSettings(null, ids[1]);
  expect(drive.restrictions.domainUsersOnly).toBe(false);
});

test("others' changes in Drive reach the audit log once, also after a failed hour", async ({
  app,
  given,
  google,
  clock,
  site,
}) => {
  const [ann, ben] = await people(given, 'Ann', 'Ben');
  const drive = google.addDrive('Club');
  const folder = google.addFolder(drive, 'Plans\0');
  const file = google.addFolder(folder, 'Budget', { mimeType: 'text/plain' });
  google.addUser('ann@club.example');
  google.share(drive, 'old@example.org', 'reader', 'ann@club.example');
  clock.advance({ days: 1, minutes: 1 });
  await connect(app, 'addOnly');
  await accountOf(app, 'ann@club.example', ann);
  const team = await given.team({ members: [ben] });
  for (const item of [drive, folder, file]) await link(app, team, item);
  google.share(file, 'anyone', 'writer', 'ann@club.example');
  await app.workspace.deliver();
  await app.workspace.watchDrive();

  clock.advance({ minutes: 10 });
  google.unshare(drive, 'ben@example.org', 'someone@example.org');
  for (const name of at('a', 'b')) google.share(folder, name, 'reader', administrator);
  google.fault = (route) => route.endsWith(':query') && faults.broken;
  clock.advance({ days: 2 });
  await app.workspace.watchDrive();
  google.fault = () => undefined;
  await app.workspace.watchDrive();
  await app.workspace.watchDrive();

  const { rows } = await app.audit.list({ subjectType: 'workspace', order: 'asc', limit: 100 });
  expect(rows.filter(({ action }) => action.endsWith('Outside'))).toMatchObject([
    { action: 'workspace.givenOutside', facts: { byId: ann.id, party: 'anyone', level: 'writer' } },
    ...Array(3).fill({ facts: { party: 'person', happenedAt: '2030-03-02T12:11:00.000Z' } }),
  ]);
  const { text } = await (await site.as(await given.admin())).open('/audit?limit=100');
  expect(text).toMatch(/By: Ann/);
  expect(text).toMatch(/For: Anyone with the link/);
});
