import { expect } from 'vitest';
import { expectUsable, phone, setUp, test } from '../support/browser.ts';

const follow = async (page, name) => {
  await page.getByRole('main').getByRole('link', { name, exact: true }).first().click();
  await page.waitForLoadState();
  await expectUsable(page);
};

test('on a phone, one tap signs up, says so in view, and keeps the place on the page', async ({
  guildhall,
  emptyUrl,
  openPage,
}) => {
  const [site, page] = await Promise.all([guildhall.serve({ DATABASE_URL: emptyUrl }), openPage(phone)]);
  await setUp(page, site);
  await page.goto(`${site.url}/shifts`);
  const row = page.locator('.finder li', { has: page.getByRole('button', { name: 'Sign up', exact: true }) }).last();
  await row.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const [before, href] = [await page.evaluate('scrollY'), await row.getByRole('link').getAttribute('href')];

  await row.getByRole('button').click();

  const notice = page.getByRole('status').getByText(/signed up|asked/i);
  await notice.waitFor();
  const inView = (locator) =>
    locator.evaluate((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight;
    });
  expect(before).toBeGreaterThan(300);
  expect([await inView(notice), await inView(page.locator(`.finder a[href="${href}"]`))]).toEqual([true, true]);
  await expectUsable(page);

  await follow(page, 'My shifts');
  await page.goto(`${site.url}/shifts`);
  const event = await page.locator('td.row-title a').first().getAttribute('href');
  for (const name of ['Coverage', 'Timeline', 'Roster', 'Early entry', 'Hours']) {
    await page.goto(site.url + event);
    await follow(page, name);
  }
});
