import { expect } from 'vitest';
import { test } from '../support/processes.ts';
import { startSmtp } from '../support/smtp.ts';

const crowd = 300;
const batchSize = 10;

test('a site that is killed in a mailing misses nobody, and repeats only what was in flight', {
  timeout: 180_000,
}, async ({ guildhall, url, sql }) => {
  const smtp = await startSmtp();
  try {
    const settings = { DATABASE_URL: url, SMTP_URL: smtp.url };
    const token = await guildhall.adminToken(settings);
    const first = await guildhall.serve(settings);
    const personIds = [];
    for (let index = 0; index < crowd; index++) {
      const person = { name: `Reader ${index}`, email: `r${index}@example.org` };
      personIds.push((await first.api(token, 'POST /people', person)).body.id);
    }
    const fields = { audience: 'people', personIds, subject: 'Hello', body: 'Dear {name}' };
    const { id } = (await first.api(token, 'POST /mailings', fields)).body;
    // The site dies when the server has a message in the middle of a batch, and has not yet said so.
    const killed = new Promise((resolve) => {
      smtp.seen.onMail = () => smtp.received.length === crowd / 2 + 5 && resolve(first.stop('SIGKILL'));
    });
    await first.api(token, `POST /mailings/${id}/send`, {});
    await killed;

    const inFlight = (await sql`select address from mail.messages where state = 'sending'`).map(
      ({ address }) => address,
    );
    expect(inFlight).toHaveLength(batchSize);
    // In place of waiting minutes for the dead site's claims to lapse.
    await sql`update mail.messages set due_at = due_at - interval '10 minutes' where state = 'sending'`;
    await sql`update mail.paces set busy_until = busy_until - interval '10 minutes'`;
    const second = await guildhall.serve(settings);
    const progress = async () => (await second.api(token, `GET /mailings/${id}/progress`)).body.outcomes;
    await expect.poll(progress, { timeout: 120_000, interval: 250 }).toEqual([{ outcome: 'sent', count: crowd }]);

    const copies = Object.groupBy(smtp.received, ({ recipients }) => recipients.join());
    const repeated = Object.entries(copies).filter(([, mails]) => mails.length > 1);
    expect(Object.keys(copies)).toHaveLength(crowd);
    expect(repeated.length).toBeGreaterThan(0);
    for (const [address, mails] of repeated) {
      expect(inFlight).toContain(address);
      expect(mails.map(({ messageId }) => messageId)).toEqual([mails[0].messageId, mails[0].messageId]);
    }
  } finally {
    await smtp.down();
  }
});
