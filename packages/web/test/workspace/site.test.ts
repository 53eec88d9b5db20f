import { workspacePorts } from '@guildhall/infrastructure/workspace';
import { expect, onTestFinished, vi } from 'vitest';
import { invalid } from '../support/app.ts';
import { accountOf, administrator, connect, keyFile, link, people, serviceAccount, test } from './given.ts';

test('until it is set up it calls nobody and shows nothing, and then both services are off', async ({
  app,
  given,
  google,
  site,
}) => {
  const [coordinator, admin] = [await given.person(), await site.as(await given.admin())];
  const team = await given.team({ coordinators: [coordinator] });
  await app.guildhall.jobs.runRecurring();
  expect((await (await site.as(coordinator)).open(`/teams/${team.id}`)).document.body.textContent).not.toContain(
    'Google',
  );
  expect([google.requests, (await admin.open('/workspace')).text]).toEqual([[], expect.stringContaining('Not set up')]);

  for (const fields of [{ type: 'external_account' }, { private_key: 'none' }, { client_email: 'a\nb' }])
    await expect(app.workspace.connect(null, { keyFile: keyFile(fields), administrator })).rejects.toMatchObject(
      invalid({ keyFile: 'workspace.notKeyFile' }),
    );
  const chosen = { token_uri: `${google.url}/chosen-by-the-file`, universe_domain: 'invalid' };
  expect((await admin.api('PUT /workspace/key', { keyFile: keyFile(chosen), administrator })).status).toBe(204);
  expect((await admin.api('GET /workspace')).body.connection).toEqual({
    serviceAccount,
    administrator,
    readable: true,
    groupMode: 'off',
    driveMode: 'off',
  });

  google.addGroup('crew@club.example');
  google.undelegated.add('apps.groups.settings');
  const { text } = await admin.open('/workspace/test');
  expect([text.match(/Works\b/g).length, text]).toEqual([
    4,
    expect.stringMatching(/401 unauthorized_client.*apps.groups.settings/),
  ]);
  expect(google.requests.filter((route) => /token|chosen/.test(route))).toEqual(Array(5).fill('POST /token'));
});

test('no request leaves inside a transaction, or for anywhere but the stand-in', async ({ app, google }) => {
  await connect(app);
  await expect(app.unitOfWork(() => app.workspace.refreshAccounts())).rejects.toThrow('inside a unit of work');
  expect(google.requests).toEqual([]);

  const [real, origins] = [globalThis.fetch, new Set()];
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation((url, options) => {
    origins.add(new URL(url).origin);
    return url.startsWith(`${google.url}/`) ? real(url, options) : Promise.reject(new Error('Not sent'));
  });
  onTestFinished(() => spy.mockRestore());
  expect((await app.workspace.test()).map(({ problem }) => problem)).toEqual(Array(5).fill(null));
  expect([[...origins], spy.mock.calls.length]).toEqual([[google.url], google.requests.length]);

  const { vendor } = workspacePorts({ ...app.guildhall, stores: { cache: (each) => each } });
  await expect(vendor.open(vendor.readKey(keyFile().content), administrator)).rejects.toMatchObject({
    code: 'workspace.problem.keyRefused',
  });
});

test('a coordinator links what they own, and gains and learns nothing of the rest', async ({
  app,
  given,
  google,
  site,
}) => {
  const [ann, member, outsider] = await people(given, 'ann@club.example', 'member', 'outsider');
  const team = await given.team({ coordinators: [ann], members: [member] });
  const [board, crew, drive] = [
    google.addGroup('board@club.example'),
    google.addGroup('crew@club.example'),
    google.addDrive('Secret plans'),
  ];
  google.addUser(ann.email);
  google.join(crew, ann.email, 'OWNER');
  google.join(board, ann.email, 'MANAGER');
  google.share(drive, ann.email, 'fileOrganizer');
  await connect(app);
  const [coordinator, admin] = [await site.as(ann), await site.as(await given.admin())];
  const ask = (visitor, group) => visitor.api(`POST /teams/${team.id}/google-group`, { group });

  // Having the owner's address here proves nothing, since staff can edit it.
  const unproved = await ask(coordinator, crew.email);
  expect(unproved.body.resource).toBe(null);
  await coordinator.api(`DELETE /workspace/links/${unproved.body.id}`);
  await accountOf(app, ann.email, ann);
  expect((await ask(coordinator, crew.email)).body.resource).toMatchObject({ name: 'crew' });

  const asked = [
    await ask(coordinator, board.email),
    await ask(await site.as(await given.person({ role: 'TeamsAdmin' })), 'none@club.example'),
  ];
  expect(asked).toMatchObject(Array(2).fill({ status: 201, body: { resource: null } }));
  const form = await coordinator.open(`/teams/${team.id}/google-drive`);
  const page = await form.submit({ item: `https://drive.google.com/drive/u/0/folders/${drive.id}?usp=sharing` });
  expect([page.notice, page.text.includes('Secret plans')]).toEqual([
    expect.stringContaining('waits for an Admin'),
    false,
  ]);
  expect((await coordinator.api(`POST /workspace/links/${asked[0].body.id}/approve`)).status).toBe(403);
  await app.workspace.deliver();
  expect([google.membersOf(board), Object.keys(google.rolesOn(drive))]).toEqual([[ann.email], [ann.email]]);

  const seenBy = async (person) =>
    (await (await site.as(person)).api(`GET /teams/${team.id}/google-links`)).body.length;
  expect([await seenBy(ann), await seenBy(member), await seenBy(outsider)]).toEqual([4, 1, 0]);

  const request = (await app.workspace.requests()).at(-1);
  expect((await (await admin.open(`/workspace/links/${request.id}/approve`)).submit()).notice).toContain(
    'Secret plans',
  );
  await app.workspace.deliver();
  expect(google.rolesOn(drive)).toHaveProperty([member.email], 'writer');
});

test('an Admin does each job from the pages', async ({ app, given, google, site }) => {
  const [ann] = await people(given, 'Ann');
  const [team, group] = [await given.team({ members: [ann] }), google.addGroup('crew@club.example')];
  google.join(group, 'stray@example.org');
  await connect(app, 'off');
  const admin = await site.as(await given.admin());
  const send = async (path, values) => (await admin.open(path)).submit(values);

  const own = google.addFolder(google.addDrive('Own'), 'Own', { driveId: undefined });
  const unfit = [
    [google.addDrive('Unshared', null), 'not shared'],
    [google.addDrive('Seen', 'reader'), 'not share it'],
    [own, 'own Drive'],
  ];
  for (const [{ id }, why] of unfit)
    expect((await send(`/teams/${team.id}/google-drive`, { item: id })).text).toContain(why);

  const path = `/workspace/resources/${await link(app, team, group)}`;
  group.settings.whoCanJoin = 'ANYONE_CAN_JOIN';
  const preview = await admin.open(`${path}/preview`);
  expect(preview.text).toMatch(/To add \(1\).*Ann.*To remove \(1\).*stray@example.org.*Who can join/);
  expect((await preview.press('/restore-settings')).notice).toBe('Settings put back');
  expect((await preview.press('/add')).notice).toBe('1 change made');
  const removing = preview.document.querySelector('a[href*="/sync/"]').getAttribute('href');
  expect([(await send(removing)).text, google.membersOf(group)]).toEqual([
    expect.stringContaining('In step'),
    ['ann@example.org'],
  ]);

  const fields = { personId: ann.id, givenName: 'Ann', familyName: 'Sample', address: 'ann@club.example' };
  const account = await send('/workspace/accounts/new', fields);
  expect([account.title, account.notice]).toEqual(['Ann Sample', expect.stringContaining('on its way')]);
  expect((await (await send(`${account.url}/suspend`)).press('/reinstate')).notice).toBe('Google account reinstated');
  await send(`${account.url}/member`, { personId: '', 'personId.search': '' });
  const shown = await send(`${account.url}/reset`);
  const { password } = google.user(fields.address);
  expect([shown.document.toString().includes(password), JSON.stringify(site.logs).includes(password)]).toEqual([
    true,
    false,
  ]);
  expect((await (await admin.open('/workspace/accounts')).press('/refresh')).rows).toEqual([
    fields.address,
    administrator,
  ]);
  expect((await send('/workspace/key/remove')).text).toContain('Not set up');
  expect((await admin.open('/audit?limit=100')).text).toContain('Who can join: Only those invited');
  for (const language of ['es', 'tr'])
    expect(
      (await (await site.as(await given.admin(), { 'accept-language': language })).open('/audit?limit=100')).status,
    ).toBe(200);
});
