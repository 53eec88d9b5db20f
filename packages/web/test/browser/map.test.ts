import { expect } from 'vitest';
import { startTiles } from '../plots/given.ts';
import { desktop, expectUsable, phone, setUp, test } from '../support/browser.ts';

test('a plot is drawn over generated tiles, on a desktop and a phone, and shows without JavaScript', {
  timeout: 240_000,
}, async ({ guildhall, emptyUrl, openPage }) => {
  const [site, page, tiles] = await Promise.all([
    guildhall.serve({ DATABASE_URL: emptyUrl }),
    openPage(desktop),
    startTiles(),
  ]);
  const origins = new Set();
  page.on('request', (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin));
  await setUp(page, site);
  await page.goto(`${site.url}/camp-settings`);
  await page.getByRole('link', { name: /Camp map/ }).click();
  await page.getByRole('listitem').filter({ hasText: 'Tile server' }).getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Tile address').fill(tiles.urlFor('tiles'));
  await page.getByLabel('Credit').fill('Generated tiles');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('button', { name: 'Test' }).click();
  await page.getByRole('status').getByText('The server sent a tile of the site.').waitFor();
  await expectUsable(page);

  await page.getByRole('link', { name: 'View the map' }).click();
  await page.locator('.leaflet-tile-loaded').first().waitFor();
  await expectUsable(page);
  const mapUrl = page.url();
  await page.locator('.map-plot', { hasText: 'Tea House' }).locator('text').click();
  await page.getByRole('heading', { name: /Tea House/ }).waitFor();

  const tool = (on, name) => on.getByRole('button', { name, exact: true }).click();
  const says = (on, text) => on.locator('#shape-standing').getByText(text).waitFor();
  const area = async (on) => Number((await on.locator('#shape-standing strong').textContent()).replace(/\D/g, ''));
  const saved = (on, version) =>
    on.locator(`#shape-standing [name=version][value="${version}"]`).waitFor({ state: 'attached' });
  /** Where metres east and south of the middle are on the screen, by the picture that the server drew. */
  const at = (on, [x, y]) =>
    on.evaluate(
      ([east, south]) => {
        const point = new DOMPoint(east, south).matrixTransform(document.querySelector('.map-picture').getScreenCTM());
        return [point.x, point.y];
      },
      [x, y],
    );
  async function drag(from, to) {
    await page.mouse.move(...(await at(page, from)));
    await page.mouse.down();
    await page.mouse.move(...(await at(page, to)), { steps: 5 });
    await page.mouse.up();
  }

  page.once('dialog', (dialog) => dialog.accept());
  await tool(page, 'Remove');
  await says(page, 'Not drawn');
  await tool(page, 'Draw corners');
  for (const corner of [
    [-60, -50],
    [-20, -50],
    [-20, -20],
    [-60, -20],
    [-60, -50],
  ])
    await page.mouse.click(...(await at(page, corner)));
  await saved(page, 3);
  expect(await area(page)).toBeCloseTo(1200, -2);
  await says(page, 'Quiet');

  await tool(page, 'Adjust corners');
  await expectUsable(page);
  await drag([-20, -20], [30, -25]);
  await tool(page, 'Done');
  await says(page, /overlaps Bicycle Clinic/);
  await tool(page, 'Move');
  await drag([-45, -35], [-45, -65]);
  await tool(page, 'Done');
  await says(page, /outside the boundary/);
  await expectUsable(page);

  const storageState = await page.context().storageState();
  const small = await openPage({ ...phone, hasTouch: true, storageState });
  await small.goto(page.url());
  small.once('dialog', (dialog) => dialog.accept());
  await tool(small, 'Remove');
  await saved(small, 6);
  await tool(small, 'Draw a rectangle');
  for (const corner of [
    [-60, -50],
    [-20, -20],
  ])
    await small.touchscreen.tap(...(await at(small, corner)));
  await saved(small, 7);
  expect(Math.abs((await area(small)) - 1200)).toBeLessThan(150);
  await expectUsable(small);

  await tool(page, 'Move');
  await drag([-45, -65], [-45, -55]);
  await tool(page, 'Done');
  await says(page, /Someone else has changed this outline/);

  const plain = await openPage({ ...phone, javaScriptEnabled: false, storageState });
  await plain.goto(mapUrl);
  expect((await plain.getByRole('img', { name: /Camp map/ }).boundingBox()).width).toBeGreaterThan(300);
  expect(await plain.locator('td.row-title').count()).toBe(2);

  expect(origins).toEqual(new Set([site.url, tiles.origin]));
  expect(new Set(tiles.requests.slice(1).map(({ referer }) => referer))).toEqual(new Set([`${site.url}/`]));
});
