import { expect } from 'vitest';
import { invalid, startApp } from '../support/app.ts';
import { test as withSmtpUrl } from '../support/mail.ts';

const [oldKey, newKey] = ['a', 'b'].map((letter) => letter.repeat(32));
const test = withSmtpUrl.extend({ appOptions: ({ task: _ }, use) => use({ secretKeys: [oldKey] }) });
const settingsFor = ({ url }) => ({
  host: '127.0.0.1',
  port: Number(new URL(url).port),
  security: 'none',
  username: 'club',
  from: 'club@example.org',
});
const password = 'p@ss:/word of the club';

test('an Admin sets the server up and tests it, and the password is nowhere to be read', async ({
  app,
  given,
  site,
  smtp,
  sql,
  post,
}) => {
  const person = await given.admin();
  await app.mail.queue([{ to: person, subject: { key: 'mail.title' }, paragraphs: [] }]);
  const admin = await site.as(person);
  const saved = await (await admin.open('/mail/server/edit')).submit({ ...settingsFor(smtp), password });
  expect((await saved.press('/test')).notice).toContain('accepted the test');
  expect([(await post()).length, smtp.seen.passwords]).toEqual([2, [password, password]]);

  const shown = [
    (await admin.open('/mail/server/edit')).document.toString(),
    (await admin.api('GET /mail/server')).body,
    await sql`select * from mail.servers`,
    await app.audit.list(),
    site.logs,
  ];
  expect(JSON.stringify(shown)).not.toContain('word of');

  smtp.refusals.auth = '535 5.7.8 Wrong password';
  expect((await (await admin.open('/mail/server')).press('/test')).notice).toContain('Wrong password');
  expect((await admin.api('POST /mail/server/test')).body.error).toContain('535 5.7.8 Wrong password');
  expect((await app.mail.status()).paused).toBe(false);
});

test('the stored password is kept for the same account, and never sent to another', async ({ app, smtp }) => {
  await app.mail.setServer(null, { ...settingsFor(smtp), password });
  expect((await app.mail.setServer(null, { ...settingsFor(smtp), perHour: 100 })).saved.password).toBe('stored');
  await expect(app.mail.setServer(null, { ...settingsFor(smtp), host: 'elsewhere.invalid' })).rejects.toMatchObject(
    invalid({ password: 'mailServer.passwordNeeded' }),
  );
});

test('without its key a site says so and keeps the mail, and a key can be replaced', async ({
  app,
  url,
  clock,
  smtp,
}) => {
  await app.mail.setServer(null, { ...settingsFor(smtp), password });
  async function withKeys(secretKeys, use) {
    const other = await startApp(url, clock, undefined, { secretKeys });
    return use(other.mail).finally(other.guildhall.close);
  }
  const stateWith = (keys) =>
    withKeys(keys, async (mail) => [(await mail.getServer()).saved.password, (await mail.status()).configured]);

  expect(await stateWith([newKey])).toEqual(['unreadable', false]);
  await expect(withKeys([], (mail) => mail.setServer(null, { ...settingsFor(smtp), password }))).rejects.toMatchObject({
    code: 'error.noSecretKey',
  });
  await withKeys([newKey, oldKey], (mail) => mail.setServer(null, settingsFor(smtp)));
  expect(await stateWith([newKey])).toEqual(['stored', true]);
});

withSmtpUrl('SMTP_URL wins over what is saved', async ({ app, given, smtp }) => {
  await app.mail.setServer(null, { ...settingsFor(smtp), username: null, from: 'saved@example.org' });
  await app.mail.sendTest(null, await given.person());
  expect(smtp.received).toMatchObject([{ from: { address: 'club@example.org' } }]);
});
