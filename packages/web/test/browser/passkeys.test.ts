import { expect } from 'vitest';
import { expectUsable, phone, setUp, test } from '../support/browser.ts';
import { addAuthenticator, ownAddress } from '../support/walk.ts';

test('a passkey is added, signs in alone and once for each challenge, and the command line undoes it', async ({
  guildhall,
  emptyUrl,
  openPage,
}) => {
  const settings = { DATABASE_URL: emptyUrl, SECRET_KEY: 'k'.repeat(32), ...(await ownAddress()) };
  const [site, page] = await Promise.all([guildhall.serve(settings), openPage(phone)]);
  const { devtools, authenticatorId } = await addAuthenticator(page);
  const open = (path) => page.goto(settings.BASE_URL + path);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const reach = (name) =>
    page
      .getByRole('heading', { name, level: 1 })
      .waitFor()
      .then(() => expectUsable(page));
  async function signInByPassword() {
    await page.context().clearCookies();
    await open('/sign-in');
    await page.getByLabel('Email').fill('alex@example.org');
    await page.getByLabel('Password').fill('correct horse');
    await press('Sign in');
  }
  await setUp(page, site);
  await open('/account/factors/authenticator');
  await reach('Add an authenticator app');

  await open('/account');
  await page.getByRole('link', { name: 'Add a passkey' }).click();
  await page.waitForLoadState();
  await press('Continue');
  await reach('Recovery codes');

  await signInByPassword();
  await reach('Second step');
  await page.getByRole('link', { name: 'Sign in with a passkey' }).click();
  await page.waitForLoadState();
  await devtools.send('WebAuthn.setUserVerified', { authenticatorId, isUserVerified: false });
  await press('Continue');
  await page.getByText('Your device gave no passkey').waitFor();
  await devtools.send('WebAuthn.setUserVerified', { authenticatorId, isUserVerified: true });
  const [sent] = await Promise.all([page.waitForRequest((request) => request.method() === 'POST'), press('Continue')]);
  await reach('Hello, Alex Sample');

  await page.context().clearCookies();
  await open('/sign-in/passkey');
  await page
    .locator('[name=answer]')
    .evaluate((field, answer) => Object.assign(field, { value: answer }).form.submit(), sent.postDataJSON().answer);
  await page.getByText('That took too long').waitFor();
  expect(page.takeErrors()).toEqual([expect.stringContaining('409')]);
  await page.waitForLoadState();
  await press('Continue');
  await reach('Hello, Alex Sample');

  await guildhall.run(['admin', '--email', 'alex@example.org', '--name', 'Alex Sample'], settings);
  await signInByPassword();
  await reach('Hello, Alex Sample');
});
