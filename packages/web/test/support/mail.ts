import { solveChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { test as base } from './app.ts';
import { startSmtp } from './smtp.ts';

/** As the widget would. */
export async function solveCaptcha(app) {
  const challenge = await app.identity.createCaptcha();
  return Buffer.from(JSON.stringify({ challenge, solution: await solveChallenge({ challenge, deriveKey }) })).toString(
    'base64',
  );
}

/** The usual fixtures, with a mail server. */
export const test = base.extend({
  async smtp({ task: _ }, use) {
    const smtp = await startSmtp();
    await use(smtp);
    await smtp.down();
  },
  appOptions: ({ smtp }, use) =>
    use({ smtp: { url: smtp.url, from: 'club@example.org' }, baseUrl: () => new URL('https://club.example') }),
  /** Sends what is due, and gives the messages that arrived. */
  post: ({ app, smtp }, use) => use(() => app.mail.deliverDue().then(() => smtp.received.splice(0))),
});
