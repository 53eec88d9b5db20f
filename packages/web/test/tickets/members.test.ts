import { expect } from 'vitest';
import { actorOf } from '../../src/main/actors.ts';
import { hours } from '../shifts/given.ts';
import { csv, givenEvent, test, vendors } from './given.ts';

const holders = async (rows) =>
  Object.fromEntries((await rows()).map(({ name, match, personId }) => [name, personId ?? match]));

test.for(vendors)(
  '%s: only attendees hold tickets, and what is ambiguous waits',
  async (vendor, { given, selling }) => {
    const { office, sync, rows, tickets, event } = await selling(vendor);
    const [ada, bob, cy, di] = await Promise.all(
      ['Áda Lane', 'Robert Hill', 'Cy', 'Di'].map((name) => given.person({ name })),
    );
    office.sell({
      name: 'A. Lane',
      email: ada.email.toUpperCase(),
      tickets: [{ name: 'LANE, Ada' }, { name: 'Child' }],
    });
    office.sell({ name: 'Bob', email: bob.email });
    office.sell({ name: 'Cy', email: cy.email, tickets: [{ name: 'Friend', email: di.email }] });
    office.sell({ name: 'Stranger' });
    await sync();

    const friend = vendor === 'pretix' ? di.id : 'ambiguous';
    expect(await holders(rows)).toEqual({
      'LANE, Ada': ada.id,
      Child: 'ambiguous',
      Bob: bob.id,
      Friend: friend,
      Stranger: 'unknown',
    });
    const find = async (search) => (await tickets.list(event.id, { search })).rows[0];
    expect((await find('friend')).order.personId).toBe(cy.id);
    expect(await tickets.standingsOf(cy.id)).toMatchObject([{ participation: null, tickets: [] }]);

    await tickets.setHolder(null, (await find('friend')).id, { personId: cy.id });
    await tickets.setHolder(null, (await find('child')).id, { personId: null });
    await sync('resync');
    expect(await holders(rows)).toMatchObject({ Friend: cy.id, Child: 'guest' });
    expect((await tickets.list(event.id, { match: 'waiting' })).rows).toMatchObject([{ name: 'Stranger' }]);
    await tickets.resetHolder(null, (await find('friend')).id);
    expect((await holders(rows)).Friend).toBe(friend);
    office.change(office.orders[0], { email: 'resold@example.org' });
    await sync();
    expect(await holders(rows), 'a decision ends when the ticket changes hands').toMatchObject({
      Child: 'unknown',
      'LANE, Ada': 'unknown',
    });
  },
);

test('tickets follow addresses, and no sync brings an erased person back', async ({ app, given, selling, sql }) => {
  const { office, sync, rows } = await selling('pretix');
  const [person, email] = [await given.person({ name: 'Ada Lane' }), 'second@example.org'];
  const order = office.sell({ name: 'Ada Lane', email });
  await sync();
  await app.people.addVerifiedAddress(person.id, email);
  expect(await rows()).toMatchObject([{ personId: person.id, order: { personId: person.id } }]);
  await app.people.arrangeAddresses(null, person.id, {
    email: person.email,
    notificationEmail: person.email,
    keep: [],
  });
  expect(await rows()).toMatchObject([{ personId: null, match: 'unknown', order: { personId: null } }]);
  await app.people.addVerifiedAddress(person.id, email);
  expect(await app.tickets.exportPersonalData(person.id)).toMatchObject({
    orders: [{ email }],
    tickets: [{ year: 2030 }],
  });

  await app.people.delete(null, person.id);
  await app.tickets.erasePersonalData({ personId: person.id, terms: ['Ada Lane', email] });
  office.change(order, { checkedIn: true }, order.tickets[0]);
  await sync('resync');
  expect(await rows()).toMatchObject([{ checkedIn: true, personId: null, match: 'guest' }]);
  expect(
    JSON.stringify([await sql`select * from tickets.tickets`, await sql`select * from tickets.orders`]),
  ).not.toMatch(/Lane|second@/);
});

test('participation follows tickets, and having attended is for good', async ({ app, given, selling, clock }) => {
  const { office, sync, tickets, event } = await selling('pretix');
  const [ada, bob, twin] = [await given.person(), await given.person(), await given.person()];
  const stateOf = async ({ id }) => (await tickets.standingsOf(id))[0]?.participation;
  const decline = ({ id }) => tickets.declare(id, event.id, { notAttending: true });
  await decline(ada);
  await decline(twin);
  const order = office.sell({ name: ada.name, email: ada.email, state: 'pending' });
  const seen = [];
  for (const [changes, ticket] of [
    [{}],
    [{ state: 'paid' }],
    [{ state: 'cancelled' }],
    [{ state: 'paid' }],
    [{ checkedIn: true }, order.tickets[0]],
    [{ checkedIn: false, void: true }, order.tickets[0]],
  ]) {
    office.change(order, changes, ticket);
    await sync();
    seen.push(await stateOf(ada));
  }
  expect(seen).toEqual(['notAttending', 'ticketed', null, 'ticketed', 'attended', 'attended']);
  await app.duplicates.merge(null, { survivorId: twin.id, duplicateId: ada.id });
  expect(await stateOf(twin)).toBe('attended');

  office.sell({ name: bob.name, email: bob.email });
  office.sell({ tickets: [{ checkedIn: true }] });
  await sync();
  await expect(decline(bob)).rejects.toMatchObject({ code: 'ticket.alreadyHeld' });
  clock.advance({ days: 136 });
  expect(await tickets.participants(event.id)).toEqual({
    notAttending: [],
    ticketed: [],
    attended: [twin.id],
    noShow: [bob.id],
  });
  expect(await stateOf(bob)).toBe('noShow');
});

test('"has a shift but no ticket" is a segment', async ({ app, given }) => {
  const [boss, held, lacking, idle] = [
    await given.admin(),
    await given.person(),
    await given.person(),
    await given.person(),
  ];
  const event = await app.shifts.createEvent(null, {
    name: 'Fest',
    timeZone: 'UTC',
    startsOn: '2030-03-10',
    endsOn: '2030-03-12',
  });
  const rota = await app.shifts.createRota(null, event.id, { name: 'Bar', teamId: (await given.team()).id });
  const shift = await app.shifts.create(null, rota.id, { title: 'Bar', ...hours(9, 12), minimum: 1, maximum: 5 });
  for (const { id } of [held, lacking]) await app.shifts.signUp(id, shift.id);
  const names = async ({ id }) => (await app.segments.conditionsFor(await actorOf(app, id))).map(({ name }) => name);
  expect(await names(boss)).not.toContain('ticket');
  await app.tickets.importList(null, [
    { year: 2030, email: held.email },
    { year: 2030, email: lacking.email, state: 'void' },
  ]);

  const { id } = await app.segments.create(null, { name: 'Chase', criteria: { shift: 'some', ticket: 'none' } });
  expect(await app.segments.resolve(await actorOf(app, boss.id), id)).toEqual([lacking.id]);
  expect(await names(idle)).not.toContain('ticket');
});

test('a list is imported once, updated in place, and comes back from its own export', async ({ app, given }) => {
  const ada = await given.person({ name: 'Ada Lane' });
  const event = await givenEvent(app);
  const take = async (text) => (await app.spreadsheets.importNow(null, 'tickets', csv(text))).counts;
  const list = `First name;Surname;E-mail;Ticket;Price;Attended\nAda;Lane;${ada.email};Day;12,50;no\nKim;Lane;${ada.email};Day;5;\nKim;Lane;${ada.email};Day;5;\n`;
  expect(await take(list)).toMatchObject({ created: 3 });
  expect(await take(list)).toMatchObject({ created: 0, unchanged: 3 });
  expect(await take(list.replace(';no', ';x'))).toMatchObject({ updated: 1, unchanged: 2 });
  expect(await app.tickets.sales(event.id)).toMatchObject({
    total: { sold: 3, revenue: 2250 },
    waiting: 2,
    participation: { attended: 1 },
  });

  expect(
    await take('Name,Ticket number,Year,Status\nA,1,2030,\nB,1,2030,\n,2,2030,\nC,3,1066,\nD,4,2030,maybe\n'),
  ).toMatchObject({ refused: 4 });
  const { content } = await app.spreadsheets.exportAll('tickets', { format: 'csv' });
  expect(await take(Buffer.from(content, 'base64').toString())).toMatchObject({
    unchanged: 3,
    created: 0,
    updated: 0,
    refused: 0,
  });
});
