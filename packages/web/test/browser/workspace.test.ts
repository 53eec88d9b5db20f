import { systemTeamIds } from '@guildhall/domain/teams';
import { expect } from 'vitest';
import { administrator, keyFile, startGoogle } from '../../../infrastructure/test/support/google.ts';
import { expectUsable, phone, setUp, test } from '../support/browser.ts';
import { eventually } from '../support/processes.ts';

test('Google Workspace is set up on a phone, and jobs fill a group', { timeout: 300_000 }, async ({
  guildhall,
  emptyUrl,
  openPage,
  onTestFinished,
}) => {
  const google = await startGoogle(() => new Date().toISOString());
  onTestFinished(google.close);
  const [group, drive] = [google.addGroup('crew@club.example'), google.addDrive('Crew files')];
  google.join(group, 'stray@example.org');
  const site = await guildhall.serve({
    DATABASE_URL: emptyUrl,
    GOOGLE_API_URL: google.url,
    SECRET_KEY: 'a-key-for-tests-that-protects-nothing',
  });
  const page = await openPage(phone);
  await setUp(page, site);
  const follow = (name) => page.locator('main').getByRole('link', { name, exact: true }).first().click();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  async function see(text) {
    await page.getByText(text).filter({ visible: true }).first().waitFor();
    await expectUsable(page);
  }

  await page.goto(`${site.url}/workspace`);
  await see('Not set up');
  await follow('Connect to Google');
  const key = { name: 'key.json', mimeType: 'application/json', buffer: Buffer.from(keyFile().content, 'base64') };
  await page.getByLabel('Service account’s key').setInputFiles(key);
  await page.getByLabel('Workspace administrator').fill(administrator);
  await press('Save');
  await see('What Google answers now');

  await page.goto(`${site.url}/teams/${systemTeamIds.everyone}`);
  await follow('Drive');
  await page.getByRole('textbox', { name: 'Folder or file' }).fill(drive.id);
  await see('Paste its address');
  await press('Link');
  await page.getByText('Linked “Crew files”').waitFor();
  await follow('Group');
  await page.getByRole('textbox', { name: 'Group’s address' }).fill(group.email);
  await press('Link');
  await see('Linked “crew”');
  await follow('crew');
  group.settings.whoCanJoin = 'ANYONE_CAN_JOIN';
  await follow('Preview');
  await see('To remove (1)');

  await page.goto(`${site.url}/workspace`);
  await follow('Change');
  await page.getByRole('dialog').getByLabel('Groups').selectOption('Add and remove');
  await press('Save');
  await eventually(() => google.membersOf(group)).toEqual(['alex@example.org']);
  await see('Changes saved');

  await follow('Accounts');
  await press('Read from Google');
  await see(administrator);
  await follow('New account');
  await page.getByRole('searchbox', { name: 'Member' }).fill('Alex Sample');
  await page.getByRole('radio', { name: 'Alex Sample' }).first().check();
  await page.getByLabel('Given name').fill('Alex');
  await page.getByLabel('Family name').fill('Sample');
  await page.getByRole('textbox', { name: 'Address' }).fill('alex@club.example');
  await press('Create');
  await see('on its way');
  await eventually(() => google.membersOf(group)).toEqual(['alex@club.example']);

  await page.goto(`${site.url}/workspace`);
  await see('Last runs');
  await follow('crew');
  await see('Changed settings');
  expect(site.output.stdout + site.output.stderr).not.toContain(google.user('alex@club.example').password);
});
