import { expect } from 'vitest';
import { historyOf, tally, test } from '../support/app.ts';
import { csv } from './files.ts';

const manyPeople = (count) => csv('Name,Email', ...Array.from({ length: count }, (_, n) => `N${n},n${n}@example.org`));
const isKept = (app, { id }) => app.spreadsheets.previewUpload(id).then(Boolean, () => false);

test('a started import is saved by its job, once however often that runs, and its file is dropped', async ({
  app,
  given,
}) => {
  const admin = await given.admin();
  const { id } = await app.spreadsheets.importLater(admin.id, 'tasks', csv('Title', 'Sweep', 'Sweep'));
  expect((await app.tasks.list()).total).toBe(0);

  await Promise.all([app.spreadsheets.run(id), app.spreadsheets.run(id)]);
  await app.spreadsheets.run(id);
  expect(await app.spreadsheets.get(id)).toMatchObject({ state: 'done', percent: 100, created: 2 });
  expect((await app.tasks.list()).rows).toMatchObject([{ creatorId: admin.id }, { creatorId: admin.id }]);
  expect([await historyOf(app, id), await isKept(app, { id })]).toEqual([['import.completed'], false]);
});

test('the same tasks, imported by several at once, are made once', async ({ app }) => {
  const outcomes = await tally(
    Array.from({ length: 4 }, () => app.spreadsheets.importNow(null, 'tasks', csv('Title', 'Sweep'))),
  );
  expect(outcomes.ok + (outcomes['import.busy'] ?? 0)).toBe(4);
  expect((await app.tasks.list()).total).toBe(1);
});

test('an upload starts once', async ({ app }) => {
  const { id } = await app.spreadsheets.upload(null, 'people', manyPeople(1));
  expect(await tally([app.spreadsheets.start(id), app.spreadsheets.start(id)])).toEqual({
    ok: 1,
    'import.alreadyStarted': 1,
  });
});

test('another instance sees the progress and none of the rows, and a late failure undoes them all', async ({
  instances: [app, other],
}) => {
  const { id } = await app.spreadsheets.importLater(null, 'people', manyPeople(2000));
  // The import waits at its last row for this unit, which has the same address and has not committed.
  const [running] = await other.unitOfWork(async () => {
    await other.people.create(null, { name: 'First', email: 'n1999@example.org' });
    const job = app.spreadsheets.run(id);
    await expect.poll(async () => (await other.spreadsheets.get(id)).percent, { timeout: 30_000 }).toBe(49);
    expect((await other.people.list()).total).toBe(1);
    return [job];
  });
  await running;
  expect(await other.spreadsheets.get(id)).toMatchObject({ state: 'failed', failure: { key: 'person.emailTaken' } });
  expect(await other.people.getByEmails(['n0@example.org'])).toEqual([]);
  expect(await isKept(other, { id })).toBe(false);
});

test("an Admin's record is out of reach, even if they became one after the start", async ({ app, given }) => {
  const [admin, other] = [await given.admin(), await given.person()];
  const reach = { protectedRoles: ['Admin'], secretTeamIds: [] };
  const file = (person, name) => csv('Email,Name', `${person.email},${name}`);

  await expect(app.spreadsheets.importLater(null, 'people', file(admin, 'New'), reach)).rejects.toThrow(
    'import.refused',
  );
  expect((await app.spreadsheets.preview('people', file(admin, admin.name), reach)).counts.unchanged).toBe(1);

  const { id } = await app.spreadsheets.importLater(null, 'people', file(other, 'New'), reach);
  await app.roles.grant(null, { personId: other.id, role: 'Admin', startsAt: '2031-01-01T00:00:00Z' });
  await app.spreadsheets.run(id);
  expect(await app.spreadsheets.get(id)).toMatchObject({ state: 'failed', failure: { key: 'import.refused' } });
  expect(await app.people.get(other.id)).toEqual(other);
});

test('a file is dropped after an hour, on request, or with its uploader', async ({ app, given, clock }) => {
  const person = await given.person();
  const upload = (actorId) => app.spreadsheets.upload(actorId, 'people', manyPeople(1));
  const old = await upload(null);
  clock.advance({ minutes: 60 });
  const [fresh, discarded, theirs] = [await upload(null), await upload(null), await upload(person.id)];

  await app.spreadsheets.sweep();
  await app.spreadsheets.discard(discarded.id);
  await app.people.suspend(null, person.id, { reason: 'Test' });
  expect(await Promise.all([old, fresh, discarded, theirs].map((each) => isKept(app, each)))).toEqual([
    false,
    true,
    false,
    false,
  ]);
  await expect(app.spreadsheets.start(old.id)).rejects.toThrow('import.fileGone');
});

test('an erasure drops every file, so that no import brings the person back', async ({ app, given }) => {
  const [admin, ana] = [await given.admin(), await given.person({ name: 'Ana López' })];
  const { file } = csv('Name,Email', `${ana.name},${ana.email}`);
  await app.people.delete(null, ana.id);
  const { id } = await app.spreadsheets.importLater(admin.id, 'people', { file: { ...file, name: 'Ana López.csv' } });

  await app.spreadsheets.erasePersonalData({ personId: ana.id, terms: [ana.name, ana.email] });
  await app.spreadsheets.run(id);
  expect([await app.people.findByEmail(ana.email), await isKept(app, { id })]).toEqual([undefined, false]);
  expect(await app.spreadsheets.exportPersonalData(admin.id)).toMatchObject({
    imports: [{ state: 'dropped', fileName: '[…].csv' }],
  });
});

test('the statements of an import do not grow with the rows of a batch', async ({ app }) => {
  async function statementsFor(count) {
    const before = app.statements.length;
    await app.spreadsheets.preview('people', manyPeople(count));
    await app.spreadsheets.importNow(
      null,
      'tasks',
      csv('Title', ...Array.from({ length: count }, (_, n) => `${count} ${n}`)),
    );
    return app.statements.length - before;
  }
  expect(await statementsFor(300)).toBe(await statementsFor(3));
});
