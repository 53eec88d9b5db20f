import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { launchChromium } from './chromium.ts';
import { test as base } from './processes.ts';

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const desktop = { viewport: { width: 1280, height: 800 } };
export const phone = { viewport: { width: 375, height: 740 }, colorScheme: 'dark' };

/** No axe violation, and nothing wider than the screen. */
export async function expectUsable(page) {
  if (await page.evaluate('!window.axe')) await page.evaluate(axe);
  const violations = await page.evaluate(`axe.run({ resultTypes: ['violations'] }).then((found) => found.violations)`);
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    page.url(),
  ).toEqual([]);
  expect(
    await page.evaluate('document.documentElement.scrollWidth <= innerWidth'),
    `${page.url()} fits the screen`,
  ).toBe(true);
}

/** Clicks a link or button, first opening the menu or "More" if a phone keeps it there. Gives the number of clicks. */
export async function choose(area, name, { exact = true } = {}) {
  const named = (includeHidden) => {
    const options = { name, exact, includeHidden };
    return area.getByRole('button', options).or(area.getByRole('link', options));
  };
  await named(true).first().waitFor({ state: 'attached' });
  await area.page().waitForLoadState();
  const isFolded = (await named(false).count()) === 0;
  if (isFolded) {
    const fold = await named(true)
      .first()
      .evaluate((element) => element.closest('[popover]').id);
    await area.page().locator(`[popovertarget=${fold}]`).click();
  }
  await named(false).first().click();
  return isFolded ? 2 : 1;
}

export const test = base.extend({
  /** Opens a page in a browser of its own. The test fails if any of them logs an error. */
  async openPage({ task: _ }, use) {
    const browser = await launchChromium();
    const errors = [];
    await use(async (options = desktop) => {
      const page = await (await browser.newContext({ reducedMotion: 'reduce', ...options })).newPage();
      page.setDefaultTimeout(20_000);
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      // Chromium logs every 4xx as an error, so a test that provokes one takes it off the list.
      return Object.assign(page, { takeErrors: () => errors.splice(0) });
    });
    await browser.close();
    expect(errors).toEqual([]);
  },
});

/** Fills in the set-up page, and ends on the first Admin's home page. */
export async function setUp(page, site) {
  await page.goto(site.setupLink);
  await page.getByLabel('Name of the organisation').fill('Sample Club');
  await page.getByLabel('Time zone').selectOption('Europe/Madrid');
  await page.getByLabel('Your name').fill('Alex Sample');
  await page.getByLabel('Your email').fill('alex@example.org');
  await page.getByLabel('Choose a password').fill('correct horse');
  await page.getByLabel('Add sample data').check();
  await page.getByRole('button', { name: 'Set up the site' }).click({ timeout: 90_000 });
  await page.getByRole('heading', { name: 'Hello, Alex Sample' }).waitFor();
}
