import { expect } from 'vitest';
import { choose, desktop, expectUsable, phone, setUp, test } from '../support/browser.ts';

const register = [
  'Member no,Name,Email,Joined,Team,Shoe size,Notes',
  '17,Ida Imported,family@example.org,2019-05-01,Van crew,38,Has a van',
  '18,Jo Imported,family@example.org,2021-03-15,Van crew; Door,41,',
  '19,"Imported, Ida",ida@example.org,,Door,39,',
].join('\n');

test.for([
  ['desktop', desktop],
  ['phone', phone],
])(
  'a register is imported, invited in three clicks and cleaned: %s',
  async ([_, screen], { guildhall, emptyUrl, openPage }) => {
    const [site, page] = await Promise.all([guildhall.serve({ DATABASE_URL: emptyUrl }), openPage(screen)]);
    const press = (name) => choose(page.getByRole('main'), name);
    async function see(text) {
      await page.getByRole('main').getByText(text).first().waitFor();
      await expectUsable(page);
    }
    await setUp(page, site);

    await page.goto(`${site.url}/spreadsheets/people/import`);
    await page
      .getByLabel('File')
      .setInputFiles({ name: 'club.csv', mimeType: 'text/csv', buffer: Buffer.from(register) });
    await press('Show the preview');
    await see('Ignored: Shoe size');
    await press('Add the missing fields and teams');
    await press('Import 3 rows');
    await page.getByText('The import is done').waitFor();

    await page.goto(`${site.url}/people?search=Imported`);
    if (page.viewportSize().width < 768) await page.getByText('Filters', { exact: true }).click();
    await page.getByText('More filters').click();
    await page.getByLabel('Signed in').selectOption('never');
    await page.getByRole('link', { name: 'Save as a segment' }).waitFor();
    await page.getByLabel('Select all 3').check();
    await see('Select all 3');
    await press('Invite');
    await see('3 selected.');
    await press('Invite');
    await see('This person has no address of their own');

    await page.goto(`${site.url}/duplicates`);
    await see('Same name');
    await choose(page.locator('main :is(li, tr)', { hasText: 'Ida Imported' }), 'Compare');
    await see('Record to keep');
    await page.getByLabel('Shoe size').selectOption({ label: '39' });
    await press('Merge');
    await see('The two records are now one.');
    expect(await page.getByRole('main').innerText()).toMatch(/Shoe size\s+39/i);
  },
);
