import { createClientsService } from '@guildhall/application/clients';
import { clientPurging } from '@guildhall/application/contracts/clients';
import { createEvents } from '@guildhall/application/kernel';
import { RuleViolation } from '@guildhall/domain/kernel';
import { clientsPorts } from '@guildhall/infrastructure/clients';
import { expect } from 'vitest';
import { addressIn, givenPlaces } from '../places/given.ts';
import { historyOf, invalid, tally, test } from '../support/app.ts';

const add = (app, code, fields) => app.clients.create(null, { code, name: code, ...fields });
const codes = async (app, query) => (await app.clients.list(query)).rows.map(({ code }) => code);

test('a code is taken once, whatever its case, and a deleted client keeps it', async ({ app }) => {
  expect(await tally(['Işık', 'ISIK', 'isik'].map((code) => add(app, code)))).toEqual({ ok: 1, 'client.codeTaken': 2 });
  const [{ id }] = await app.clients.getByCodes([' iSiK ']);
  await app.clients.delete(null, id);
  await expect(add(app, 'isik')).rejects.toMatchObject({ code: 'client.codeTaken', field: 'code' });

  await app.clients.purge(null, id);
  expect(await add(app, 'isik')).toMatchObject({ type: 'customer', status: 'new' });
  expect(await historyOf(app, id)).toEqual(['client.created', 'client.deleted', 'client.purged']);
});

test('a change is stamped and audited, and refused on an older version', async ({ app, clock }) => {
  const { id, createdAt } = await add(app, 'A');
  clock.advance({ days: 1 });
  expect(await app.clients.update(null, id, { name: 'B' })).toMatchObject({ createdAt, changedAt: clock.now() });
  expect((await app.audit.list({ subjectId: id })).rows[0].changes).toEqual([
    { field: 'name', before: 'A', after: 'B' },
  ]);
  await expect(app.clients.update(null, id, { name: 'C', version: 1 })).rejects.toMatchObject({
    code: 'error.staleVersion',
  });
});

test('no client becomes its own ancestor, even when changes race', async ({ app }) => {
  const ring = await Promise.all(['A', 'B', 'C', 'D'].map((code) => add(app, code)));
  await expect(app.clients.update(null, ring[0].id, { parentId: ring[0].id })).rejects.toMatchObject(
    invalid({ parentId: 'client.loop' }),
  );
  const links = ring.map(({ id }, index) => app.clients.update(null, id, { parentId: ring.at(index - 1).id }));
  expect(await tally(links)).toEqual({ ok: 3, 'error.invalidInput': 1 });
});

test('a client that is in use never has a deleted parent', async ({ app }) => {
  const parent = await add(app, 'P');
  const child = await add(app, 'C', { parentId: parent.id });
  await expect(app.clients.delete(null, parent.id)).rejects.toMatchObject({ code: 'client.hasChildren' });
  await app.clients.delete(null, child.id);
  await expect(app.clients.purge(null, parent.id)).rejects.toMatchObject({ code: 'client.stillParent' });
  await app.clients.delete(null, parent.id);
  await expect(app.clients.restore(null, child.id)).rejects.toMatchObject({ code: 'client.parentDeleted' });

  await app.clients.restore(null, parent.id);
  const outcomes = await tally([app.clients.delete(null, parent.id), add(app, 'N', { parentId: parent.id })]);
  expect(outcomes.ok).toBe(1);
});

test('only new references are checked', async ({ app, given }) => {
  await givenPlaces(app);
  const person = await given.person();
  const fields = { responsibleId: person.id, address: addressIn('TR', 'TR-35') };
  const { id } = await add(app, 'A', fields);
  await app.people.suspend(null, person.id, { reason: 'Test' });
  await app.places.delete(null, 'TR-35');

  const moved = { ...fields, address: { ...fields.address, street: '2 Low Street' } };
  expect(await app.clients.update(null, id, moved)).toMatchObject(moved);
  await expect(add(app, 'B', fields)).rejects.toMatchObject(
    invalid({ responsibleId: 'person.notAvailable', 'address.regionCode': 'place.notAvailable' }),
  );
});

test('search and filters combine', async ({ app, given, clock }) => {
  await givenPlaces(app);
  const { id: responsibleId } = await given.person();
  const { id: parentId } = await add(app, 'C', { name: 'López Bank', type: 'sponsor', phone: '+34 600 11 22' });
  clock.advance({ days: 1 });
  await add(app, 'A', { name: 'López Bakery', parentId, responsibleId, address: addressIn('ES', 'ES-AN') });
  await app.clients.delete(null, (await add(app, 'B', { status: 'active', email: 'b@example.org' })).id);

  expect(await codes(app, { search: 'lopez' })).toEqual(['A', 'C']);
  expect(await codes(app, { search: 'lopez high town', placeCode: 'es-an', parentId, responsibleId })).toEqual(['A']);
  expect(await codes(app, { search: '6001122', type: 'sponsor', status: 'new' })).toEqual(['C']);
  expect(await codes(app, { sort: 'createdAt' })).toEqual(['C', 'A']);
  expect(await codes(app, { sort: 'code', order: 'desc' })).toEqual(['C', 'A']);
  expect(await codes(app, { createdUntil: clock.now(), changedUntil: clock.now() })).toEqual(['C']);
  expect(await codes(app, { createdFrom: clock.now(), changedFrom: clock.now() })).toEqual(['A']);
  expect(await codes(app, { status: 'active' })).toEqual([]);
  expect(await codes(app, { status: 'deleted', search: 'b@example' })).toEqual(['B']);
});

test('a suspended, deleted or purged client cannot be held', async ({ app }) => {
  const { id } = await add(app, 'A', { status: 'suspended' });
  const expectRefusal = () =>
    expect(app.unitOfWork(() => app.clients.hold(id, 'clientId'))).rejects.toMatchObject(
      invalid({ clientId: 'client.notAvailable' }),
    );
  await expectRefusal();
  await app.clients.update(null, id, { status: 'active' });
  await app.clients.delete(null, id);
  await expectRefusal();
  await app.clients.purge(null, id);
  await expectRefusal();
});

test('a purge waits for whoever holds the client, who can then veto it', async ({ app }) => {
  const events = createEvents();
  const { audit, unitOfWork, guildhall } = app;
  const { purge } = createClientsService({ ...clientsPorts(guildhall), audit, unitOfWork, events });
  events.subscribe(clientPurging, async ({ clientId }) => {
    if ((await app.tasks.list({ search: clientId })).total > 0) throw new RuleViolation('referredTo');
  });
  const { id } = await add(app, 'A');
  const locks = () => app.statements.filter((statement) => statement.endsWith('for no key update')).length;

  const [held, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const referring = unitOfWork(async () => {
    held.resolve(await app.clients.hold(id, 'clientId'));
    await released.promise;
    await app.tasks.create(null, { title: id });
  });
  await held.promise;
  const before = locks();
  const outcomes = tally([referring, purge(null, id)]);
  await expect.poll(locks).toBe(before + 1);
  released.resolve();

  expect(await outcomes).toEqual({ ok: 1, referredTo: 1 });
  expect(await codes(app)).toEqual(['A']);
});

test("erasure lets go of a person's clients, and blanks their details out of all", async ({ app, given }) => {
  const { id: personId } = await given.person();
  const fields = { name: 'Ada Test Ltd', email: 'ada@example.org', address: { street: 'Care of Ada Test' } };
  const { id } = await add(app, 'A', { ...fields, responsibleId: personId });
  expect(await app.clients.exportPersonalData(personId)).toEqual({
    responsibleFor: [{ code: 'A', name: 'Ada Test Ltd' }],
  });

  await app.clients.erasePersonalData({ personId, terms: ['Ada Test', 'ada@example.org'] });
  expect(await app.clients.get(id)).toMatchObject({
    responsibleId: null,
    name: '[…] Ltd',
    email: '[…]',
    address: { street: 'Care of […]' },
  });
});

test('someone who is not admitted cannot look after a client', async ({ app }) => {
  const { id } = await app.people.register({ name: 'New', email: 'new@example.org' });
  await expect(add(app, 'A', { responsibleId: id })).rejects.toMatchObject(
    invalid({ responsibleId: 'person.notAvailable' }),
  );
});
