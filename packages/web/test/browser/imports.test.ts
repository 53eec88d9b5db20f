import { expect } from 'vitest';
import { desktop, expectUsable, phone, setUp, test } from '../support/browser.ts';

const list =
  'Members 2030\nFirst name;Last name;E-mail;Born;Wohnort\nInés;Sample;ines@example.net;03/04/1990;Vigo\nCem;Sample;cem@example.net;;İzmir';

test.for([
  ['on a desktop', desktop],
  ['on a phone', phone],
  ['without JavaScript', { ...phone, javaScriptEnabled: false }],
])(
  'people are imported and exported %s',
  { timeout: 300_000 },
  async ([, screen], { guildhall, emptyUrl, openPage }) => {
    const [site, page] = await Promise.all([guildhall.serve({ DATABASE_URL: emptyUrl }), openPage(screen)]);
    const hasScript = screen.javaScriptEnabled !== false;
    await setUp(page, site);
    await page.goto(`${site.url}/imports`);
    await page.getByRole('link', { name: 'Import people' }).click();
    await page
      .getByLabel('File')
      .setInputFiles({ name: 'members.csv', mimeType: 'text/csv', buffer: Buffer.from(list) });
    await page.getByRole('button', { name: 'Show the preview' }).click();
    await page.getByText('may have the day or the month first').waitFor();
    if (hasScript) await expectUsable(page);

    await page.getByLabel('Wohnort').selectOption('city');
    if (hasScript) await page.getByText('City: İzmir').waitFor();
    await page.getByLabel('Order of dates').selectOption('dayFirst');
    if (!hasScript) await page.getByRole('button', { name: 'Update the preview' }).click();
    await page.getByRole('button', { name: 'Import 2 rows' }).click();
    await page.getByText('The import is done').waitFor();

    await page.goto(`${site.url}/people?search=example.net`);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'CSV' }).click(),
    ]);
    const exported = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
    expect(exported).toContain('Inés Sample,ines@example.net,,Vigo,3 April');
  },
);
