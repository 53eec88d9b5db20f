import { expect } from 'vitest';
import { choose, desktop, expectUsable, phone, setUp, test } from '../support/browser.ts';

test.for([
  ['a desktop', desktop],
  ['a phone, in the dark', phone],
  ['a phone without JavaScript', { ...phone, javaScriptEnabled: false }],
])(
  'a visitor shops, signs in and orders on %s',
  { timeout: 300_000 },
  async ([, screen], { guildhall, emptyUrl, openPage }) => {
    const site = await guildhall.serve({ DATABASE_URL: emptyUrl });
    await setUp(await openPage(), site);
    const page = await openPage(screen);
    const isLive = screen.javaScriptEnabled !== false;
    async function arriveAt(heading) {
      await page.getByRole('heading', { name: heading, level: 1 }).waitFor();
      if (isLive) await expectUsable(page);
    }

    await page.goto(site.url);
    await page.getByRole('link', { name: 'Shop' }).click();
    await arriveAt('Shop');
    await page.getByLabel('Search').fill('mug');
    if (!isLive) await page.getByRole('button', { name: 'Apply' }).click();
    await page.getByText('1–1 of 1').waitFor();
    await page.getByRole('link', { name: 'Mug (sample)' }).click();
    await arriveAt('Mug');
    await page.getByRole('button', { name: 'Add to basket' }).click();
    await arriveAt('Basket');
    await page.getByLabel('Quantity of').fill('3');
    await page.getByLabel('Quantity of').press(isLive ? 'Tab' : 'Enter');
    await page.getByText('Total for 3 items').waitFor();

    await page.getByRole('link', { name: 'Check out' }).click();
    await page.getByLabel('Email').fill('alex@example.org');
    await page.getByLabel('Password').fill('correct horse');
    await page.getByRole('button', { name: 'Sign in' }).click();
    await arriveAt('Check out');
    await page.locator('[name="address.street"]').fill('1 High Street');
    await page.locator('[name="address.city"]').fill('Gibraltar');
    await page.getByLabel('Country').selectOption('GI');
    await page.getByRole('button', { name: 'Place the order' }).click();
    await arriveAt('Order 5');
    await choose(page.getByRole('main'), 'Receipt', { exact: false });
    await arriveAt('Receipt');

    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('tfoot td').innerText()).toBe('€27.00');
    expect(await page.locator('.shell-header').isVisible()).toBe(false);
  },
);
