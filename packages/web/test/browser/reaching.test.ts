import { expect } from 'vitest';
import { choose, desktop, expectUsable, phone, setUp, test } from '../support/browser.ts';

test.for([
  ['a desktop', desktop],
  ['a phone, in the dark', phone],
])(
  'an organiser answers, writes to a team and publishes its page, on %s',
  { timeout: 300_000 },
  async ([, screen], { guildhall, emptyUrl, openPage }) => {
    const [site, page] = await Promise.all([guildhall.serve({ DATABASE_URL: emptyUrl }), openPage(screen)]);
    async function follow(name) {
      await choose(page.locator('main'), name, { exact: false });
      await page.waitForLoadState('networkidle');
      await expectUsable(page);
    }
    await setUp(page, site);

    await follow('Agenda');
    await follow('Month');
    await follow('Agenda');
    await follow('Supper (sample)');
    await follow('Yes');
    await page.getByText('you are on the waiting list').first().waitFor();
    await follow('Edit');

    await page.goto(site.url);
    await follow('The key has moved (sample)');
    await page.locator('.screen-heading a[href^="/teams/"]').click();
    await follow('Edit page');
    await page.getByLabel('Show it to visitors').check();
    await follow('Save');
    await follow('Public page');
    await page.goBack();

    await follow(/^Write$/);
    await page.getByLabel('Subject').fill('Picnic');
    await page.getByLabel('Text').fill('Dear **{name}**,\n\n{shifts}');
    await follow('Save and preview');
    expect(await page.locator('.prose strong').textContent()).toBe('Alex Sample');
    await follow(/^Send$/);
    await page.getByRole('button', { name: 'Send', exact: true }).click();
    await page.getByRole('progressbar').waitFor();
    await expectUsable(page);
    await follow('Stop sending');
    await page.getByRole('dialog').getByRole('button', { name: 'Stop sending' }).click();
    await page.getByText('The sending has been stopped.').waitFor();
  },
);
