import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { csv, notes, previewing, reading } from './files.ts';

test("a word that changes a heading's meaning is never dropped", async ({ app }) => {
  const fieldUnder = async (heading, kind = 'people') =>
    (await previewing(app, kind)(`Code,Name,Email,${heading}`)).columns[3].field;
  const others = [
    ...['Phone (emergency contact)', 'Emergency contact phone', "Parent's email", 'Email [guardian]', 'Phone - spouse'],
    ...[
      'Teléfono (madre)',
      'Telefon (acil durum)',
      'City (of birth)',
      'Name (partner)',
      "Assistant's Phone",
      'Home Fax',
    ],
  ];
  for (const heading of others) expect(await fieldUnder(heading), heading).toBeNull();
  for (const heading of ['Price (per dozen)', 'Price (excl. VAT)', 'Price %', 'Price (k€)', 'Stock (boxes)']) {
    expect(await fieldUnder(heading, 'products'), heading).toBeNull();
  }
  for (const heading of ['Phone (optional)', 'Work phone', 'HomePhone', 'Teléfono (móvil)', 'İş telefonu', 'Phone #']) {
    expect(await fieldUnder(heading), heading).toBe('phone');
  }
});

test('a currency or a unit in a heading holds for its cells, also in a column that is chosen', async ({ app }) => {
  await app.organisation.update(null, { currency: 'EUR' });
  const under = async (heading, cell, options) => {
    const [{ values, issues }] = (await previewing(app, 'products', options)(`Code;Name;${heading}`, `A;A;${cell}`))
      .rows;
    return issues[0] ? Object.values(issues[0].params).join(' / ') : values.price;
  };
  for (const heading of ['Price (€)', 'Price EUR', 'Precio en euros', 'Price (incl. VAT)']) {
    expect(await under(heading, '12.50'), heading).toBe('12.50');
  }
  for (const heading of ['Price (cents)', 'price_cents', 'Precio (céntimos)', 'Price in EUR cents']) {
    expect(await under(heading, '1250'), heading).toBe('12.50');
  }
  expect(await under('Price (USD)', '12.50')).toBe('12.5 USD / EUR');
  expect(await under('Price $', '12.50')).toBe('12.5 $ / EUR');
  expect(await under('Price (pence)', '350')).toBe('350 £ (GBP) / EUR');
  expect(await under('Cost in usd', '3', { columns: { 3: 'price' } })).toBe('3 USD / EUR');
  expect(await under('Price (USD);Price (EUR)', '14;12')).toBe('12.00');
  expect(reading(await previewing(app, 'products')('Code,Name,Price (cents)', 'A,A,12.50'))).toEqual([
    'price cell.notCents',
  ]);
});

test('a pattern in a heading gives the order of its dates', async ({ app }) => {
  const due = async (heading) => reading(await previewing(app, 'tasks')(`Title,${heading}`, 'A,03/04/2030'))[0];
  expect(await due('Due (dd/mm/yyyy)')).toMatchObject({ dueOn: '2030-04-03' });
  expect(await due('Due date MM-DD-YYYY')).toMatchObject({ dueOn: '2030-03-04' });
  expect(await due('Due (yyyy-mm-dd)')).toBe('dueOn cell.whichDateOrder');
});

test('no half of a name is lost', async ({ app }) => {
  const names = [
    ['Name;First name', 'Sample;Ada', 'Ada Sample'],
    ['Name;First name', 'Ada Sample;Ada', 'Ada Sample'],
    ['Name;First name', 'Adams;Ada', 'Ada Adams'],
    ['Name;First name;Middle name', 'van Sample;Ada;Bo', 'Ada Bo van Sample'],
    ['Name;Surname', 'Ada;Sample', 'Ada Sample'],
    ['Name;Surname', 'Ada Sample;Sample', 'Ada Sample'],
    ['Name;First name;Last name', 'Ada;Ada;Sample', 'Ada Sample'],
    ['Name;First name;Last name', 'Sample, Ada;Ada;Sample', 'Ada Sample'],
    ['Name;First name;Last name', '王小明;小明;王', '王小明'],
    ['Name (first);Name (last);Suffix', 'Ada;Sample;Jr.', 'Ada Sample Jr.'],
  ];
  for (const [headings, cells, name] of names) {
    const preview = await previewing(app, 'people')(`Email;${headings}`, `a@example.org;${cells}`);
    expect(reading(preview), cells).toMatchObject([{ name }]);
  }
});

test('half of a name does not replace a whole one', async ({ app, given }) => {
  const { email } = await given.person({ name: 'Ada Sample' });
  const preview = previewing(app, 'people');
  expect((await preview('Email,First name,Last name', `${email},Ada,`)).counts.unchanged).toBe(1);
  expect(reading(await preview('Email,Surname', `${email},Other`))).toEqual(['name cell.halfAName']);
});

test('of two columns for one field, whichever is filled is read, and nothing is dropped unsaid', async ({ app }) => {
  const lines = [
    'Name,Email,Secondary email,Phone,Mobile',
    'Cy,,cy@example.org,,+44 7700 900001',
    'Di,di@example.org,other@example.org,+44 20 7946 0002,+442079460002',
  ];
  const asThePageSends = { columns: { 1: 'name', 2: 'email', 3: 'email', 4: 'phone', 5: 'phone' } };
  for (const options of [{}, asThePageSends]) {
    const preview = await previewing(app, 'people', options)(...lines);
    expect(reading(preview)).toMatchObject([
      { email: 'cy@example.org', phone: '+44 7700 900001' },
      { email: 'di@example.org', phone: '+44 20 7946 0002' },
    ]);
    expect(notes(preview)).toEqual(['3 note.leftOut']);
  }
  expect(reading(await previewing(app, 'tasks')('Title,Notes,Description', 'A,Two,One'))).toMatchObject([
    { description: 'One\n\nTwo' },
  ]);
});

test("a person's numbers are all kept, and each is blanked out when they are erased", async ({ app, clock }) => {
  const file = csv('Name,Email,Phone,Mobile', 'Al Sample,al@example.org,+44 20 7946 0001,+44 7700 900001');
  expect(notes(await app.spreadsheets.importNow(null, 'people', file))).toEqual([]);
  const { id, phone } = await app.people.findByEmail('al@example.org');
  expect(phone).toBe('+44 20 7946 0001, +44 7700 900001');

  const task = await app.tasks.create(null, { title: 'Ring +44 7700 900001' });
  await app.privacy.requestErasure(id, id);
  clock.advance({ days: 30 });
  await app.privacy.eraseDue();
  expect((await app.tasks.get(task.id)).title).toBe('Ring […]');
});

test("a client's numbers are all kept, and what is no number is named", async ({ app }) => {
  const file = csv('Code,Name,Phone,Phone 2,Other phone', 'A,A,+34 1,+34 2,ask Bo');
  expect(notes(await app.spreadsheets.importNow(null, 'clients', file))).toEqual(['2 note.noRoom']);
  expect(await app.clients.getByCodes(['A'])).toMatchObject([{ phone: '+34 1, +34 2' }]);
});
