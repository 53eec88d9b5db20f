import { expect } from 'vitest';
import { expectUsable, phone, setUp, test } from '../support/browser.ts';

test('in a modal on a phone, regions follow the country and districts the region', async ({
  guildhall,
  emptyUrl,
  openPage,
}) => {
  const site = await guildhall.serve({ DATABASE_URL: emptyUrl });
  const page = await openPage(phone);
  await setUp(page, site);
  await page.goto(`${site.url}/clients`);
  await page.getByRole('link', { name: 'New client' }).click();

  const form = page.getByRole('dialog');
  await form.getByLabel('Name', { exact: true }).fill('Corner Shop');
  await form.getByLabel('Code', { exact: true }).fill('SHOP');
  await form.getByLabel('Country').selectOption({ label: 'Türkiye' });
  await form.getByLabel('Region').selectOption('TR-35');
  await form.getByLabel('Country').selectOption({ label: 'Spain' });
  await form.getByLabel('Region').selectOption({ label: 'Andalusia' });
  await form.getByLabel('District').selectOption({ label: 'Granada' });
  await expectUsable(page);
  await form.getByRole('button', { name: 'Save' }).click();

  await page.getByRole('heading', { name: 'Corner Shop' }).waitFor();
  expect(await page.getByRole('main').innerText()).toContain('Granada, Andalusia, Spain');
});
