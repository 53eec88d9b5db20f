import { expect } from 'vitest';
import { invalid, test } from '../support/app.ts';

test('a zone and a currency must be real', async ({ app }) => {
  await expect(app.organisation.update(null, { timeZone: 'Mars/Olympus', currency: 'ABC' })).rejects.toMatchObject(
    invalid({ timeZone: 'organisation.unknownTimeZone', currency: 'organisation.unknownCurrency' }),
  );
});

test('saved settings show on the site', async ({ site, given, app }) => {
  const form = await (await site.as(await given.admin())).open('/settings');
  const saved = await form.submit({
    name: 'Sample Club',
    timeZone: 'Europe/Madrid',
    currency: 'JPY',
    signUpOpen: 'true',
  });

  expect(saved.texts('.brand')).toEqual(['Sample Club']);
  expect(await app.organisation.get()).toMatchObject({ timeZone: 'Europe/Madrid', currency: 'JPY', signUpOpen: true });
  expect((await form.submit({ name: 'Stale' })).status).toBe(409);
  await saved.submit({ signUpOpen: undefined });
  expect((await app.organisation.get()).signUpOpen).toBe(false);
});
