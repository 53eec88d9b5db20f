import { expect } from 'vitest';
import { pixel } from '../catalog/given.ts';
import { iban } from '../payments/given.ts';
import { eventually } from '../support/processes.ts';
import { addAuthenticator, test } from '../support/walk.ts';
import { planEvent, takeShift } from '../support/walk-tasks.ts';

test('a newcomer goes from signing up to claiming an expense', { timeout: 900_000 }, async ({ walk }) => {
  const admin = await walk.found('Sample Guild', 'everything');
  await admin.task('let anyone sign up', async ({ click, send, see }) => {
    await click('Settings');
    await send('Save', { 'Anyone may sign up': true });
    await see('saved');
  });
  await planEvent(admin);
  await takeShift(admin);

  const noor = await walk.arrive();
  await noor.task('sign up', async ({ page, click, send, see }) => {
    await click('Sign up');
    await eventually(() => page.locator('input[name=captcha]').inputValue()).not.toBe('');
    await send('Send the link', { 'Your name': 'Noor Sample', Email: 'noor@example.org' });
    await see('We are sending a link');
    await page.goto((await walk.mailTo('noor@example.org')).link);
    await send('Save and sign in', { 'New password': 'battery staple' });
    await see('Your steps');
  });

  await noor.task('ask to be admitted', async ({ click, send, see }) => {
    await click('Edit');
    await send('Save', { City: 'Leeds', About: 'I would like to help.' });
    await see('All is ready.');
    await click('Ask for a review');
    await see('Awaiting review');
  });

  await admin.task('admit a newcomer', async ({ click, see }) => {
    await click('Admit', 'Noor Sample');
    await see('Noor Sample is now a member.');
  });

  await addAuthenticator(noor.page);
  await noor.task('add a passkey', async ({ click, see }) => {
    await click('You');
    await see('Leeds');
    await click('Account');
    await see('Add a passkey');
    await click('Add a passkey');
    await see('Your device will ask');
    await click('Continue');
    await see('Recovery codes');
  });

  await takeShift(noor, 'Needs 2 more');
  const ownShift = () =>
    noor.page.locator('.card', { hasText: 'My shifts' }).getByRole('link', { name: 'Gate' }).getAttribute('href');
  let wanted = '';
  await noor.task('offer a swap', async ({ page, click, see }) => {
    const given = await ownShift();
    await click('Find a shift');
    await click('Gate');
    await see('Alex Sample');
    wanted = new URL(page.url()).pathname;
    expect(wanted).not.toBe(given);
    await click('Swap');
    await see('Swap with Alex Sample');
    await click('Send the offer');
    await see('Offer sent.');
  });

  await admin.task('accept a swap', async ({ click, see }) => {
    await click('Accept');
    await see('The places have changed.');
  });

  await noor.task('claim an expense', async ({ click, send, see }) => {
    expect(await ownShift()).toBe(wanted);
    await click('Claim an expense');
    await send('Next: the receipt', { 'What it was for': 'Gate repairs' });
    await send('Add', {
      Receipt: { name: 'photo.gif', mimeType: 'image/gif', buffer: Buffer.from(pixel.content, 'base64') },
      'What you bought': 'Rope',
      Amount: '12.50',
    });
    await see('€12.50');
    await click('Submit');
    await send('Submit', { IBAN: iban });
    await see('Claim submitted');
  });
});
