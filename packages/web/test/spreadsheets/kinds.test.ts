import { languages } from '@guildhall/application/kernel';
import { expect } from 'vitest';
import { historyOf, test } from '../support/app.ts';
import { bytes, counts, csv, reading } from './files.ts';

const importing = async (app, kind, file, reach) => (await app.spreadsheets.importNow(null, kind, file, reach)).counts;

test('people match by email, a blank cell keeps what is saved, and a repeat changes nothing', async ({
  app,
  given,
}) => {
  const ana = await given.person({ name: 'Ana', email: 'Ana@example.org', phone: '600', city: 'Vigo' });
  const file = csv(
    'Email,Name,Phone,City,Languages',
    'ANA@example.org,,,León,',
    'bo@example.org,Bo,,,"Turkish, inglés"',
  );

  expect(await importing(app, 'people', file)).toEqual(counts({ created: 1, updated: 1 }));
  expect(await app.people.get(ana.id)).toEqual({ ...ana, city: 'León', version: 2 });
  expect(await app.people.findByEmail('bo@example.org')).toMatchObject({ name: 'Bo', languages: ['tr', 'en'] });
  expect(await historyOf(app, ana.id)).toEqual(['person.created', 'person.updated']);

  const { total } = await app.audit.list();
  expect(await importing(app, 'people', file)).toEqual(counts({ unchanged: 2 }));
  expect((await app.audit.list()).total).toBe(total);
});

test('one refused row keeps all out, and each is named by row and cause', async ({ app }) => {
  const file = csv('Title', '', 'Name,Email', 'Ana,a@example.org', '', 'Bo,nope', ',c@example.org', 'Di,A@example.org');
  const { rows } = await app.spreadsheets.importNow(null, 'people', file);
  expect(rows.filter(({ outcome }) => outcome === 'refused')).toMatchObject([
    { number: 6, issues: [{ field: 'email', code: 'validation.email' }] },
    { number: 7, issues: [{ field: 'name', code: 'validation.required' }] },
    { number: 8, issues: [{ field: 'email', code: 'row.repeated', params: { row: 4 } }] },
  ]);
  expect((await app.people.list()).total).toBe(0);
});

test('tasks without ids match by title, team and due date, even where several are alike', async ({ app, given }) => {
  const [ana, bo] = [await given.person({ name: 'Ana López' }), await given.person()];
  const team = await given.team({ name: 'Bar' });
  const rows = [
    'Sweep,,bar,2030-04-01,',
    'Sweep,ana lopez,Bar,2030-04-01,done',
    `Sweep,${bo.email},Bar,2030-04-08,`,
    'Sweep,,,,',
  ];
  const file = (...lines) => csv('Task,Assigned to,Team,Deadline,Status', ...lines);

  expect(await importing(app, 'tasks', file(...rows))).toEqual(counts({ created: 4 }));
  expect(await importing(app, 'tasks', file(...rows))).toEqual(counts({ unchanged: 4 }));
  expect(await importing(app, 'tasks', file('Sweep,,Bar,2030-04-08,Hecha'))).toEqual(counts({ updated: 1 }));
  expect((await app.tasks.list({ order: 'asc' })).rows).toMatchObject([
    { assigneeId: null, teamId: team.id, state: 'open' },
    { assigneeId: ana.id, state: 'completed' },
    { assigneeId: bo.id, state: 'completed' },
    { teamId: null, dueOn: null },
  ]);
});

test('an id lets a task be renamed, and a name must single out an active person', async ({ app, given }) => {
  const [, , gone] = [await given.person({ name: 'Sam' }), await given.person({ name: 'Sam' }), await given.person()];
  await app.people.suspend(null, gone.id, { reason: 'Test' });
  const { id } = await app.tasks.create(null, { title: 'Old' });
  const file = csv('ID,Title,Assignee,Team', `${id},New,,`, ',A,Sam,', `,B,${gone.email},Nowhere`);
  expect(reading(await app.spreadsheets.preview('tasks', file))).toEqual([
    { title: 'New' },
    'assigneeId cell.severalMatches',
    'assigneeId cell.noSuchPerson,teamId cell.noSuchTeam',
  ]);
});

test('clients match by code, find a parent further down the file, and keep the rest of an address', async ({ app }) => {
  await app.places.install();
  const file = csv(
    'Código;Nombre;Matriz;Tipo;País;Región;CP',
    '007;Child;top;Proveedor;España;Andalucía;04001',
    'TOP;Top;;;;;',
  );
  expect(await importing(app, 'clients', file)).toEqual(counts({ created: 2 }));
  expect(await importing(app, 'clients', file)).toEqual(counts({ unchanged: 2 }));
  await importing(app, 'clients', csv('Code,City', '007,Almería'));

  const [[child], [top]] = [await app.clients.getByCodes(['007']), await app.clients.getByCodes(['top'])];
  const address = { countryCode: 'ES', regionCode: 'ES-AN', postalCode: '04001', city: 'Almería' };
  expect(child).toMatchObject({ parentId: top.id, type: 'supplier', address });

  await app.clients.delete(null, (await app.clients.create(null, { code: 'OLD', name: 'Old' })).id);
  const bad = csv('Code,Name,Parent,Country,Region', 'top,,007,,', 'A,A,none,,', 'old,Back,,,', 'B,B,,ES,Atlantis');
  expect(reading(await app.spreadsheets.preview('clients', bad))).toEqual([
    'parentCode row.loop',
    'parentCode cell.noSuchClient',
    'code row.deleted',
    expect.stringContaining('address.regionCode'),
  ]);
});

test('products match by code, and a translated name leaves its description alone', async ({ app }) => {
  await app.organisation.update(null, { currency: 'EUR' });
  await importing(app, 'products', csv('SKU;Product;Price (€);Qty;Description es', '01;Mug;9,90;1.200;Una taza'));
  expect(await importing(app, 'products', csv('Code,Name (Spanish)', '01,Taza'))).toEqual(counts({ updated: 1 }));
  expect(await app.catalog.getByCodes(['01'])).toMatchObject([
    { price: { amount: 990 }, stock: 1200, translations: { es: { name: 'Taza', description: 'Una taza' } } },
  ]);
  expect(reading(await app.spreadsheets.preview('products', csv('Code,Price,Currency', '01,9.90,USD')))).toEqual([
    'price cell.notMoney',
  ]);
});

test('every export imports back with no change, in each format and language', async ({ app, given }) => {
  await app.places.install();
  await app.organisation.update(null, { currency: 'KWD' });
  const awkward = ['=1+1', "'=quoted", 'two  spaces', 'a;b,"c"', '-', '@Işık', '="007"', '#N/A', 'a_x000D_b', '1.2E+5'];
  const text = '- one\r\n- two\n\n\t<three> & _x0041_';
  const [team, address] = [
    await given.team(),
    { street: 'A', postalCode: '01', city: 'B', countryCode: 'TR', regionCode: 'TR-35', districtCode: null },
  ];
  const namesake = await given.person({ name: awkward[0] });
  const parent = await app.clients.create(null, { code: '00', name: 'Parent' });
  for (const name of awkward) {
    const { id } = await given.person({
      name,
      phone: '+90 (532) 1',
      birthday: '03-04',
      bio: text,
      languages: ['tr', 'fil'],
    });
    await app.tasks.create(null, {
      title: name,
      description: text,
      assigneeId: id,
      teamId: team.id,
      dueOn: '2030-03-04',
    });
    await app.clients.create(null, {
      code: name,
      name,
      parentId: parent.id,
      responsibleId: id,
      address,
      mobile: '0532',
    });
    const translations = { es: { name, description: null } };
    await app.catalog.create(null, {
      code: name,
      name,
      price: { amount: 1250, currency: 'KWD' },
      stock: 0,
      translations,
    });
  }
  await app.tasks.createMany(null, [{ title: 'Theirs', assigneeId: namesake.id, state: 'completed' }]);
  await app.people.suspend(null, namesake.id, { reason: 'Test' });

  for (const kind of ['people', 'tasks', 'clients', 'products']) {
    for (const options of ['csv', 'xlsx'].flatMap((format) => languages.map((language) => ({ format, language })))) {
      const preview = await app.spreadsheets.preview(
        kind,
        bytes((await app.spreadsheets.exportAll(kind, options)).content),
      );
      const unchanged = awkward.length + Number(kind !== 'products');
      expect([preview.rows, preview.counts], `${kind} ${Object.values(options)}`).toEqual([[], counts({ unchanged })]);
      expect(preview.columns.filter(({ field }) => field === null)).toEqual([]);
    }
  }
});

test('a price in a former currency is compared by its figure, whatever the decimals', async ({ app }) => {
  await app.organisation.update(null, { currency: 'JPY' });
  await app.catalog.create(null, { code: 'A', name: 'Mug', price: { amount: 1000, currency: 'JPY' } });
  await app.organisation.update(null, { currency: 'EUR' });
  const exported = bytes((await app.spreadsheets.exportAll('products')).content);
  expect(await importing(app, 'products', exported)).toEqual(counts({ unchanged: 1 }));
  expect(await importing(app, 'products', csv('Code,Price,Currency', 'A,10,JPY'))).toEqual(counts({ refused: 1 }));
});

test('an export of deleted records neither adds them again nor overwrites their successors', async ({ app, given }) => {
  await app.organisation.update(null, { currency: 'EUR' });
  const mug = (amount) => app.catalog.create(null, { code: 'A', name: 'Mug', price: { amount, currency: 'EUR' } });
  const deleted = {
    people: await app.people.delete(null, (await given.person()).id),
    products: await app.catalog.delete(null, (await mug(100)).id),
  };
  await mug(900);

  for (const [kind, record] of Object.entries(deleted)) {
    for (const options of ['csv', 'xlsx'].flatMap((format) => languages.map((language) => ({ format, language })))) {
      const { content } = await app.spreadsheets.exportRecords(kind, [record], options);
      expect(await importing(app, kind, bytes(content))).toEqual(counts({ unchanged: 1 }));
    }
  }
});

test('a country is known by its everyday and former names, and by three letters', async ({ app }) => {
  await app.places.install();
  const countries = {
    US: ['USA', 'U.S.', 'United States of America', 'EE. UU.', 'ABD'],
    GB: ['UK', 'Great Britain', 'Scotland', 'gbr'],
    TR: ['Turkey', 'Türkiye', 'Turquía'],
    NL: ['The Netherlands', 'Holland', 'Nederland'],
    KR: ['Republic of Korea', 'South Korea'],
    KP: ['North Korea'],
    KN: ['Saint Kitts and Nevis'],
    CD: ['Zaire'],
    CG: ['Congo'],
    SZ: ['Swaziland'],
    DE: ['Deutschland', 'DEU'],
  };
  const named = Object.entries(countries).flatMap(([code, names]) => names.map((name) => [name, code]));
  const file = csv('Code,Name,Country', ...[...named, ['Yugoslavia']].map(([name], n) => `${n},A,${name}`));
  expect(reading(await app.spreadsheets.preview('clients', file))).toMatchObject([
    ...named.map(([, code]) => ({ 'address.countryCode': code })),
    'address.countryCode cell.notACountry',
  ]);
});
