import { expect } from 'vitest';
import { desktop, expectUsable, phone, setUp, test } from '../support/browser.ts';
import { eventually } from '../support/processes.ts';

const rows = (page) => () => page.locator('td.row-title').allInnerTexts();

test.for([
  ['a desktop', desktop],
  ['a phone, in the dark', phone],
])('from set-up to a completed task, on %s', { timeout: 180_000 }, async ([, screen], { guildhall, openPage }) => {
  const [site, page] = await Promise.all([guildhall.serve(), openPage(screen)]);
  await page.goto(site.setupLink);
  await expectUsable(page);
  await setUp(page, site);
  await expectUsable(page);

  if (screen === phone) await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('link', { name: 'Tasks', exact: true }).click();
  await page.getByRole('link', { name: 'New task' }).click();
  const modal = page.getByRole('dialog');
  await modal.getByLabel('Title').fill('Paint the door');
  await modal.getByRole('searchbox', { name: 'Assignee' }).fill('isik');
  await modal.getByRole('radio', { name: /Işık/ }).first().check();
  await expectUsable(page);
  await modal.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Task created.').waitFor();

  await page.evaluate('window.neverReloaded = true');
  await page.getByLabel('Search').fill('door');
  await eventually(rows(page)).toEqual(['Paint the door']);
  expect([page.url(), await page.locator('tbody').innerText()]).toEqual([
    expect.stringContaining('search=door'),
    expect.stringContaining('Işık'),
  ]);

  await page.getByRole('button', { name: 'Complete “Paint the door”' }).click();
  await page.getByText('Completed “Paint the door”.').waitFor();
  await expectUsable(page);
  if (screen === phone) await page.getByText('Filters', { exact: true }).click();
  await page.getByLabel('Status').selectOption('Completed');
  await page.getByRole('button', { name: 'Reopen “Paint the door”' }).waitFor();
  expect(await page.evaluate('window.neverReloaded')).toBe(true);

  await page.getByRole('link', { name: 'Paint the door' }).click();
  await page.getByText('Status: Open → Completed').waitFor();
  await expectUsable(page);
});

test('a modal keeps what was typed when it is refused, and a filter finds a person as you type', async ({
  guildhall,
  emptyUrl,
  openPage,
}) => {
  const [site, page] = await Promise.all([guildhall.serve({ DATABASE_URL: emptyUrl }), openPage()]);
  await setUp(page, site);
  await page.getByRole('link', { name: 'New task' }).click();
  const modal = page.getByRole('dialog');
  await modal.getByLabel('Description').fill('Do not lose this');
  await modal.getByRole('button', { name: 'Save' }).click();
  await modal.getByText('This is required.').waitFor();

  expect(await modal.getByLabel('Description').inputValue()).toBe('Do not lose this');
  expect(page.takeErrors()).toEqual([expect.stringContaining('422')]);
  await expectUsable(page);
  await modal.getByRole('link', { name: 'Cancel' }).click();
  await modal.waitFor({ state: 'hidden' });

  await page.goto(`${site.url}/tasks`);
  await page.locator('.picker-menu summary').click();
  await page.getByRole('searchbox', { name: 'Assignee' }).fill('alex');
  await eventually(() => page.locator('.picker-menu summary').innerText()).toBe('Alex Sample');
  expect(new Set(await page.locator('tbody .cell:has(.avatar) a').allInnerTexts())).toEqual(new Set(['Alex Sample']));
});

test('the same journey works without JavaScript', async ({ guildhall, emptyUrl, openPage }) => {
  const [site, page] = await Promise.all([
    guildhall.serve({ DATABASE_URL: emptyUrl }),
    openPage({ ...phone, javaScriptEnabled: false }),
  ]);
  await setUp(page, site);
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('link', { name: 'Tasks', exact: true }).click();
  await page.getByRole('link', { name: 'New task' }).click();
  await page.getByLabel('Title').fill('Paint the door');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByLabel('Search').fill('door');
  await page.getByRole('button', { name: 'Apply', exact: true }).click();
  await eventually(rows(page)).toEqual(['Paint the door']);
  await page.getByRole('button', { name: 'Complete “Paint the door”' }).click();
  await page.getByText('Completed “Paint the door”.').waitFor();
});
