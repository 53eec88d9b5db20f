import { expect } from 'vitest';
import { expectUsable, phone, setUp, test } from '../support/browser.ts';
import { eventually } from '../support/processes.ts';
import { startSmtp } from '../support/smtp.ts';

const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();
const follow = (page, name) => page.getByRole('link', { name, exact: true }).first().click();

test('from sign-up, by the mailed link, to voting member', { timeout: 300_000 }, async ({
  guildhall,
  emptyUrl,
  openPage,
  onTestFinished,
}) => {
  const smtp = await startSmtp();
  onTestFinished(smtp.down);
  const site = await guildhall.serve({ DATABASE_URL: emptyUrl, SMTP_URL: smtp.url });
  const [admin, nico] = [await openPage(), await openPage(phone)];
  await setUp(admin, site);
  const { secret } = (await site.api('', 'POST /sign-ins', { email: 'alex@example.org', password: 'correct horse' }))
    .body;
  await site.api(secret, 'PATCH /organisation', { signUpOpen: true });
  await site.api(secret, 'POST /documents', { title: 'Code of conduct', text: 'Be kind.' });
  await site.api(secret, 'POST /role-assignments', {
    personId: (await site.api(secret, 'GET /me')).body.id,
    role: 'Board',
  });

  await nico.goto(site.url);
  await follow(nico, 'Sign up');
  await nico.getByLabel('Your name').fill('Noor Sample');
  await nico.getByLabel('Email').fill('noor@example.org');
  await eventually(() => nico.locator('input[name=captcha]').inputValue()).not.toBe('');
  await expectUsable(nico);
  await press(nico, 'Send the link');
  const mailToNico = () => smtp.received.filter(({ recipients }) => recipients[0] === 'noor@example.org');
  await eventually(mailToNico).toHaveLength(1);

  await nico.goto(mailToNico()[0].link);
  await nico.getByLabel('New password').fill('battery staple');
  await press(nico, 'Save and sign in');
  await nico.getByRole('heading', { name: 'Welcome' }).waitFor();
  await expectUsable(nico);
  await follow(nico, 'Edit');
  await nico.getByLabel('City').fill('Leeds');
  await nico.getByLabel('About').fill('I would like to help.');
  await press(nico, 'Save');
  await nico.getByText('Changes saved.').waitFor();
  await follow(nico, 'Read');
  await expectUsable(nico);
  await press(nico, 'I have read this, and agree');
  await press(nico, 'Ask for a review');
  await nico.getByText('Awaiting review').waitFor();

  await admin.goto(`${site.url}/newcomers?search=noor`);
  await press(admin, 'Admit');
  await admin.getByText('Noor Sample is now a member.').waitFor();

  await nico.goto(`${site.url}/membership`);
  await follow(nico, 'Apply or renew');
  await nico.getByLabel('Tier').selectOption('Voting member');
  await nico.getByLabel('Why are you applying?').fill('To have a say.');
  await press(nico, 'Send to the board');
  await nico.getByText('Your application has gone to the board.').waitFor();

  await admin.goto(`${site.url}/notifications`);
  await follow(admin, 'Noor Sample has applied: Voting member');
  await follow(admin, 'Vote');
  await admin.getByLabel('Your vote').selectOption('Yes');
  await press(admin, 'Save');
  await admin.getByText('Your vote is recorded.').waitFor();
  await follow(admin, 'Record the decision');
  await admin.getByRole('combobox', { name: 'Decision' }).selectOption('Approved');
  await press(admin, 'Save');
  await admin.getByText('The decision is recorded.').waitFor();
  await expectUsable(admin);

  await nico.goto(`${site.url}/membership`);
  expect(await nico.locator('.datagrid').innerText()).toMatch(/Voting member[\s\S]*Term ends/i);
  await eventually(() => mailToNico().at(-1).subject).toBe('Your application is approved: Voting member');
});
