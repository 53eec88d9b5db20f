import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from 'vitest';
import { test as base, choose, desktop, expectUsable, phone } from './browser.ts';
import { eventually } from './processes.ts';
import { startSmtp } from './smtp.ts';

const mostClicks = 5;
const pictures = process.env.SCREENSHOTS;

/** Mailed links and passkeys need the site's address before it starts. */
export async function ownAddress() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const PORT = String(probe.address().port);
  await once(probe.close(), 'close');
  return { PORT, BASE_URL: `http://localhost:${PORT}` };
}

export async function addAuthenticator(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  const { authenticatorId } = await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  return { devtools, authenticatorId };
}

async function photograph(page, name) {
  mkdirSync(pictures, { recursive: true });
  const own = page.viewportSize();
  const fullPage = (await page.locator('dialog[open], :popover-open').count()) === 0;
  for (const [device, { viewport }] of Object.entries({ desktop, phone })) {
    await page.setViewportSize(viewport);
    await page.evaluate('scrollTo(0, 0)');
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      await page.locator(`html[data-bs-theme=${colorScheme}]`).waitFor();
      await page.screenshot({
        path: join(pictures, `${name}-${device}-${colorScheme}.png`),
        fullPage,
        caret: 'initial',
      });
      // axe is slow, and an ordinary run has seen the phone by day.
      if ((device === 'phone') === (colorScheme === 'dark')) await expectUsable(page);
    }
  }
  await page.setViewportSize(own);
}

/** Someone who knows only the home page, and what they can read on the screen. */
function walker(page, home, check) {
  let clicks = 0;

  async function click(name, near) {
    await page.waitForLoadState();
    const front = (await page.locator('dialog[open]').count()) > 0 ? 'dialog[open]' : 'body';
    clicks += await choose(near ? page.locator('li, tr', { hasText: near }) : page.locator(front), name);
  }

  const person = {
    page,
    click,

    /** Waits for the text, and checks the screen that it is on. */
    async see(text) {
      await page.getByText(text).filter({ visible: true }).first().waitFor();
      await check(page);
    },

    /** Fills in a form by its labels, checks the screen, and sends it. */
    async send(button, answers) {
      for (const [label, answer] of Object.entries(answers)) {
        const field = page
          .locator('form[method=post]')
          .getByLabel(new RegExp(`^\\s*${label}`))
          .first();
        const type = await field.evaluate((element) => element.type);
        if (type === 'select-one') await field.selectOption(answer);
        else if (type === 'file') await field.setInputFiles(answer);
        else if (type === 'checkbox') await field.setChecked(answer);
        else await field.fill(answer);
      }
      await check(page);
      await click(button);
    },

    async task(name, steps, start = home) {
      await page.goto(start);
      clicks = 0;
      if (pictures) await check(page);
      await steps(person);
      if (pictures) console.info(`${name}: ${clicks} clicks`);
      expect(clicks, `clicks to ${name}`).toBeLessThanOrEqual(mostClicks);
    },
  };
  return person;
}

export const csv = (...lines) => ({ name: 'file.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });

export const test = base.extend({
  /**
   * An empty site and a mail server. People use a phone, which needs the most clicks, or with SCREEN=desktop a desktop.
   * With SCREENSHOTS=folder each step is saved on both, light and dark, and the counts are printed.
   */
  async walk({ task, guildhall, emptyUrl, openPage }, use) {
    const [smtp, address] = [await startSmtp(), await ownAddress()];
    const site = await guildhall.serve({ DATABASE_URL: emptyUrl, SECRET_KEY: 'k'.repeat(32), ...address });
    const prefix = /walk-(\w+)/.exec(task.file.name)[1];
    let step = 0;

    async function check(page) {
      await page.waitForLoadState();
      await (pictures ? photograph(page, `${prefix}-${String(++step).padStart(2, '0')}`) : expectUsable(page));
    }

    const { viewport } = process.env.SCREEN === 'desktop' ? desktop : phone;
    const arrive = async () => walker(await openPage({ viewport }), address.BASE_URL, check);
    const mails = (subject) => smtp.received.filter((mail) => subject.test(mail.subject));

    await use({
      arrive,
      recipientsOf: (subject) =>
        mails(subject)
          .flatMap(({ recipients }) => recipients)
          .sort(),

      async mailTo(address, subject = /./) {
        const find = () => mails(subject).find(({ recipients }) => recipients.includes(address));
        await eventually(find).toBeDefined();
        return find();
      },

      /** The first Admin sets up the site and its mail. */
      async found(name, purpose) {
        const admin = await arrive();
        await admin.task(
          'set up the site',
          async ({ send, see }) => {
            await send('Set up the site', {
              'Name of the organisation': name,
              'What is it': purpose,
              'Your name': 'Alex Sample',
              'Your email': 'alex@example.org',
              'Choose a password': 'correct horse',
            });
            await see('First steps');
          },
          site.setupLink,
        );
        await admin.task('set up mail', async ({ click, send, see }) => {
          await click('Set up mail');
          await click('Set up');
          await send('Save', {
            Server: '127.0.0.1',
            Port: new URL(smtp.url).port,
            Encryption: 'None',
            Sender: 'site@example.org',
          });
          await see('Changes saved.');
        });
        return admin;
      },
    });
    await smtp.down();
  },
});
