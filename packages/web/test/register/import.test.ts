import { expect } from 'vitest';
import { bytes, counts, csv, inCodePage, notes, reading, xlsx } from '../spreadsheets/files.ts';
import { test } from '../support/app.ts';

const headings = ['Member no', 'Name', 'Email', 'Joined', 'Team', 'T-shirt size', 'Emergency contact', 'Notes'];
const members = [
  ['17', 'Ida Müller', 'family@example.org', '2019-05-01', 'Kitchen', 'M', 'Jo 555-0103', 'Has a van'],
  ['18', 'Jo Müller', 'family@example.org', '2021-03-15', 'Kitchen; Gate', 'L', '', ''],
  ['19', 'Kit Sample', '', '1998-09-30', 'Gate', 'S', '', 'Prefers post'],
];
const spelt = (separator, date = (day) => day) =>
  [headings, ...members.map((row) => row.with(3, date(row[3])))]
    .map((row) => row.map((cell) => `"${cell}"`).join(separator))
    .join('\r\n');
const register = bytes(spelt(','));
const load = (app, file, options) => app.spreadsheets.importNow(null, 'people', { ...file, create: true, ...options });

/** Everything that the site then knows, in the shape of the file. */
async function contents(app) {
  const [fields, teams] = [await app.register.fields(), await app.teams.all('en')];
  const rows = [];
  for (const entry of await app.register.all()) {
    const { name, email, householdEmail } = await app.people.get(entry.id);
    const { teamIds } = await app.teams.standingOf(entry.id);
    rows.push([
      entry.memberNumber,
      name,
      householdEmail ?? email.replace(/.*@none.invalid/, ''),
      entry.joinedOn,
      teams
        .filter(({ id, system }) => !system && teamIds.includes(id))
        .map((team) => team.name)
        .reverse()
        .join('; '),
      ...headings.slice(5, 7).map((heading) => entry.values[fields.find((field) => field.name === heading).id] ?? ''),
      (await app.register.notesAbout([entry.id])).map(({ text }) => text).join(),
    ]);
  }
  return rows.sort();
}

const dates = {
  'day first': (day) => day.split('-').reverse().join('.'),
  'month first': (day) => day.replace(/(\d+)-(\d+)-(\d+)/, '$2/$3/$1'),
};
const workbook = () =>
  xlsx([
    {
      sheet: 'Members',
      data: [
        headings,
        ...members.map((row) =>
          row
            .with(0, Number(row[0]))
            .with(3, { value: new Date(row[3]), format: 'dd/mm/yyyy' })
            .map((cell) => cell || null),
        ),
      ],
    },
  ]);

test.for([
  ['UTF-8 with commas', () => register],
  ['Windows-1252 with semicolons, day first', () => inCodePage(spelt(';', dates['day first']), 'windows-1252')],
  ['UTF-16 with tabs, month first', () => bytes(Buffer.from(`\ufeff${spelt('\t', dates['month first'])}`, 'utf16le'))],
  ['a workbook', workbook],
])('a club register loads whole, and a second time changes nothing: %s', async ([_, make], { app }) => {
  const file = await make();

  expect((await load(app, file)).counts).toEqual(counts({ created: 3 }));
  expect(await contents(app)).toEqual(members);
  expect((await app.people.findByEmail('family@example.org')).name).toBe('Ida Müller');
  expect((await load(app, file)).counts).toEqual(counts({ unchanged: 3 }));
  expect(await contents(app)).toEqual(members);
});

test('an export has the whole register, and reads back as unchanged', async ({ app }) => {
  await load(app, register);
  const { content } = await app.spreadsheets.exportAll('people', {});

  expect(Buffer.from(content).toString()).toMatch(/Member number,Member since,Teams,T-shirt size,Emergency contact/);
  expect((await load(app, bytes(content))).counts).toEqual(counts({ unchanged: 3 }));
});

test('the preview names what would be left out, and one button makes it', async ({ app, given, site }) => {
  const admin = await given.admin();
  const browser = await site.as(admin);
  const { id } = await app.spreadsheets.upload(admin.id, 'people', register);
  const first = await browser.open(`/imports/${id}`);
  expect(first.text).toContain('Ignored: T-shirt size and Emergency contact.');
  expect(first.text).toContain('There is no team “Kitchen”');

  const making = [...first.document.querySelectorAll('a')].find(({ textContent }) =>
    /Add the missing/.test(textContent),
  );
  const second = await browser.open(making.getAttribute('href'));
  expect(second.text).not.toMatch(/Ignored:|There is no team/);
  expect(await app.register.fields()).toEqual([]);
  await second.press(second.document.querySelector('form[action*="/start"]').getAttribute('action'));
  await app.spreadsheets.run(id);
  expect(await contents(app)).toEqual(members);
});

test('a type is guessed for each unknown column, and can be overruled', async ({ app }) => {
  const rows = Array.from(
    { length: 6 },
    (_, n) =>
      `${n},P ${n},${n}.5,2020-01-1${n},${n % 2 ? 'yes' : 'no'},${n % 2 ? 'Red' : 'Blue'},00${n},"a;b",Nuts ${n},vip`,
  );
  const file = csv('Member no,Name,Height,Paid on,Vegan,Side,Locker,Days,Allergies,Kind', ...rows);
  await load(app, file, { columns: { Days: 'new.choices', Kind: 'tags' } });

  const fields = await app.register.fields();
  expect(Object.fromEntries(fields.map(({ name, type, audience }) => [name, `${type} ${audience}`]))).toEqual({
    Height: 'number board',
    'Paid on': 'date board',
    Vegan: 'yesNo board',
    Side: 'choice board',
    Locker: 'text board',
    Days: 'choices board',
    Allergies: 'text medical',
  });
  const entry = (await app.register.all()).find(({ memberNumber }) => memberNumber === '1');
  expect([entry.tags, ...fields.map(({ id }) => entry.values[id])]).toEqual([
    ['vip'],
    1.5,
    '2020-01-11',
    true,
    'Red',
    '001',
    ['a', 'b'],
    'Nuts 1',
  ]);
});

test('bad rows are named with their causes, can be downloaded, and nothing is saved', async ({ app, given, site }) => {
  await app.register.createField(null, { name: 'Size', type: 'choice', choices: ['S', 'M'] });
  const file = csv(
    'Member no,Name,Email,Joined,Size,Team,Hobby',
    '1,Good,,,S,New,Chess',
    '1,Again,,,,,',
    ',Nobody,,,,,',
    '4,Late,,soon,,,',
    '5,=Big,,,XXL,,',
  );
  expect(reading(await load(app, file)).slice(1)).toEqual([
    'memberNumber row.repeated',
    'email row.needsNumber',
    'joinedOn cell.notADate',
    expect.stringMatching(/ cell.notAChoice$/),
  ]);
  expect([
    (await app.people.list()).total,
    (await app.register.fields()).length,
    (await app.teams.list()).total,
  ]).toEqual([0, 1, 0]);

  const admin = await given.admin();
  const [browser, { id }] = [await site.as(admin), await app.spreadsheets.upload(admin.id, 'people', file)];
  const { body } = await browser.request({ method: 'GET', url: `/imports/${id}/refused` });
  expect(body.trim().split('\r\n')).toHaveLength(5);
  expect(body).toMatch(/5,'=Big,,,XXL,,,6,"Size: “XXL” is not one of: S, M."/);
  expect(atob((await browser.api('POST /spreadsheets/people/refusals', file)).body.content)).toContain(
    'Row 2 has this too',
  );
});

test('an import gives nobody an address, and no reader more than their rights', async ({ app, given, site }) => {
  await load(app, register);
  const moved = await load(app, csv('Member no,Email', '19,thief@example.org'));
  expect([moved.counts, notes(moved)]).toEqual([counts({ unchanged: 1 }), ['2 note.addressNotSet']]);

  await app.register.createField(null, { name: 'Medical', type: 'text', audience: 'medical' });
  const { api } = await site.as(await given.person({ role: 'PeopleAdmin' }));
  const preview = async (...lines) =>
    (await api('POST /spreadsheets/people/preview', { ...csv(...lines), create: true })).body;
  expect(await preview('Member no,Medical', '17,Asthma')).toMatchObject({
    problems: [{ code: 'file.fieldNotYours' }],
    counts: counts(),
  });
  expect((await preview('Member no,Hobby', '17,Chess')).problems).toMatchObject([
    { code: 'file.onlyAdminMakesFields' },
  ]);
  expect((await preview('Member no,Team', '17,Gate')).notes.first).toMatchObject([{ code: 'note.notYourTeam' }]);
});

test('an address that has changed in the file is named as left out', async ({ app }) => {
  await load(app, register);
  const again = await load(app, csv('Member no,Email', '17,new@example.org', '18,family@example.org'));
  expect([again.counts, notes(again)]).toEqual([counts({ unchanged: 2 }), ['2 note.addressNotSet']]);
});

test('the same file does not bring back a duplicate that was merged, whose other values are kept', async ({ app }) => {
  const file = csv('Member no,Name,Locker', '1,Ida Sample,A', '2,"Sample, Ida",B');
  await load(app, file);
  const [survivorId, duplicateId] = (await app.register.all())
    .sort((a, b) => a.memberNumber - b.memberNumber)
    .map(({ id }) => id);
  await app.duplicates.merge(null, { survivorId, duplicateId });

  const again = await load(app, file);
  expect([again.counts, notes(again)]).toEqual([counts({ unchanged: 2 }), ['3 note.merged']]);
  expect((await app.privacy.exportFor(null, survivorId)).mergedRecords).toMatchObject([
    { register: { entry: { memberNumber: '2', values: { Locker: 'B' } } } },
  ]);
});

test('a member number that another program has written as a decimal finds the same person', async ({ app }) => {
  await load(app, register);
  expect((await load(app, csv('Member no,Name', '19.0,Kit Sample'))).counts).toEqual(counts({ unchanged: 1 }));
});
