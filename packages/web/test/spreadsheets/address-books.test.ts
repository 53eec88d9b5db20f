import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { notes, previewing, reading } from './files.ts';

const places = (kind, parts) => parts.map((part) => `${kind} ${part}`).join();
const street = ['Street', 'Street 2', 'Street 3', 'City', 'State', 'Postal Code', 'Country/Region'];
const address = ['Address', 'Address 2', 'City', 'State', 'ZipCode', 'Country'];
const google = ['Formatted', 'Street', 'City', 'PO Box', 'Region', 'Postal Code', 'Country', 'Extended Address'];

/** Each program's headings, and the cells in which it would put one contact. */
const programs = {
  Outlook: [
    `Title,First Name,Middle Name,Last Name,Suffix,Company,Department,Job Title,${places('Business', street)},${places('Home', street)},${places('Other', street)},Assistant's Phone,Business Fax,Business Phone,Business Phone 2,Callback,Car Phone,Company Main Phone,Home Fax,Home Phone,Home Phone 2,ISDN,Mobile Phone,Other Fax,Other Phone,Pager,Primary Phone,Radio Phone,TTY/TDD Phone,Telex,Account,Anniversary,Assistant's Name,Billing Information,Birthday,Categories,Children,E-mail Address,E-mail Type,E-mail Display Name,E-mail 2 Address,E-mail 2 Type,E-mail 2 Display Name,E-mail 3 Address,E-mail 3 Type,E-mail 3 Display Name,Gender,Initials,Language,Location,Manager's Name,Notes,Office Location,Priority,Private,Spouse,Web Page`,
    {
      ...{ 'First Name': 'Gus', 'Last Name': 'Sample', 'E-mail Address': 'gus@example.org', 'E-mail Type': 'SMTP' },
      ...{ 'E-mail Display Name': 'Gus (gus@example.org)', "Assistant's Phone": '1', 'Home Phone': '+1 202 555 0102' },
      ...{ 'Business City': 'Lugo', 'Home City': 'Vigo', Birthday: '4/25/1990', Anniversary: '0/0/00' },
    },
  ],
  Thunderbird: [
    `First Name,Last Name,Display Name,Nickname,Primary Email,Secondary Email,Screen Name,Work Phone,Home Phone,Fax Number,Pager Number,Mobile Number,${places('Home', address)},${places('Work', address)},Job Title,Department,Organization,Web Page 1,Web Page 2,Birth Year,Birth Month,Birth Day,Custom 1,Custom 2,Custom 3,Custom 4,Notes`,
    {
      ...{
        'First Name': 'Gus',
        'Last Name': 'Sample',
        'Display Name': 'Gus Sample',
        'Primary Email': 'gus@example.org',
      },
      ...{ 'Work Phone': '+1 202 555 0102', 'Fax Number': '1', 'Home City': 'Vigo' },
      ...{ 'Birth Year': '1990', 'Birth Month': '04', 'Birth Day': '25' },
    },
  ],
  'Google Contacts, formerly': [
    `Name,Given Name,Additional Name,Family Name,Yomi Name,Given Name Yomi,Additional Name Yomi,Family Name Yomi,Name Prefix,Name Suffix,Initials,Nickname,Short Name,Maiden Name,Birthday,Gender,Location,Notes,Language,Photo,Group Membership,E-mail 1 - Type,E-mail 1 - Value,E-mail 2 - Type,E-mail 2 - Value,Phone 1 - Type,Phone 1 - Value,Address 1 - Type,${places('Address 1 -', google)},Organization 1 - Name`,
    {
      ...{ Name: 'Gus Sample', 'Given Name': 'Gus', 'Family Name': 'Sample', Birthday: '--04-25' },
      ...{ 'E-mail 1 - Type': '* Home', 'E-mail 1 - Value': 'gus@example.org', 'Address 1 - City': 'Vigo' },
      ...{ 'Phone 1 - Type': 'Mobile', 'Phone 1 - Value': '+1 202 555 0102 ::: +12025550102' },
    },
  ],
  'Google Contacts': [
    `First Name,Middle Name,Last Name,Phonetic First Name,Phonetic Middle Name,Phonetic Last Name,Name Prefix,Name Suffix,Nickname,File As,Organization Name,Organization Title,Organization Department,Birthday,Notes,Photo,Labels,E-mail 1 - Label,E-mail 1 - Value,Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value,Address 1 - Label,${places('Address 1 -', google)}`,
    {
      ...{ 'First Name': 'Gus', 'Last Name': 'Sample', 'Phonetic Last Name': 'Sampel', Birthday: '1990-04-25' },
      ...{ 'E-mail 1 - Value': 'gus@example.org', 'Phone 2 - Value': '+1 202 555 0102', 'Address 1 - City': 'Vigo' },
    },
  ],
  Mailchimp: [
    'Email Address,First Name,Last Name,Address,Phone Number,Birthday,City,MEMBER_RATING,OPTIN_TIME,OPTIN_IP,CONFIRM_TIME,CONFIRM_IP,LATITUDE,LONGITUDE,GMTOFF,DSTOFF,TIMEZONE,CC,REGION,LAST_CHANGED,LEID,EUID,NOTES,TAGS',
    {
      ...{ 'Email Address': 'gus@example.org', 'First Name': 'Gus', 'Last Name': 'Sample', City: 'Vigo' },
      ...{ 'Phone Number': "'+1 202 555 0102", Birthday: '04/25', MEMBER_RATING: '2' },
    },
  ],
};

test('the exports of address books load with no mapping', async ({ app }) => {
  const gus = {
    name: 'Gus Sample',
    email: 'gus@example.org',
    phone: '+1 202 555 0102',
    city: 'Vigo',
    birthday: '25 April',
  };
  for (const [program, [headings, cells]] of Object.entries(programs)) {
    const row = headings.split(',').map((heading) => cells[heading] ?? '');
    const preview = await previewing(app, 'people')(headings, row.join());
    expect([reading(preview), notes(preview)], program).toEqual([[gus], []]);
  }
});

test("a number that is labelled as a fax, or as someone else's, is not the person's phone", async ({ app }) => {
  const preview = await previewing(app, 'people')(
    'Name,E-mail 1 - Value,Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value',
    'A,a@example.org ::: b@example.org,Emergency,111,Home,222',
  );
  expect(reading(preview)).toEqual([{ name: 'A', email: 'a@example.org', phone: '222' }]);
  expect(preview.notes.first.map(({ params }) => params.value)).toEqual(['b@example.org', '111']);
});

test("programs' spellings of no date are blanks, and prove no order of dates", async ({ app }) => {
  const blanks = [
    ...['0/0/00', '00.00.0000', '0000-00-00 00:00:00', '1/1/4501', '0001-01-01T00:00:00', '12/30/1899', '1/0/1900'],
    ...['1900-01-01', '9999-12-31', 'None', 'NULL', 'n/a', '-', '/  /', '0'],
  ];
  const preview = await previewing(app, 'tasks')('Title,Due', ...blanks.map((blank) => `A,${blank}`), 'B,03/04/2030');
  expect(reading(preview)).toEqual([...blanks.map(() => ({ title: 'A' })), 'dueOn cell.whichDateOrder']);
});
