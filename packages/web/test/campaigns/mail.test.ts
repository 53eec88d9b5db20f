import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { expect } from 'vitest';
import { test as base, startApp } from '../support/app.ts';
import { createGiven } from '../support/given.ts';
import { activeCampaign } from './given.ts';

const test = base.extend({
  /** A mail server that keeps what it is sent, and refuses the addresses in `unknown`. */
  async mailbox({ task: _ }, use) {
    const [received, unknown] = [[], new Set()];
    const refusal = Object.assign(new Error('No such user'), { responseCode: 550 });
    const smtp = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      onRcptTo: ({ address }, _session, done) => done(unknown.has(address) ? refusal : null),
      async onData(stream, _session, done) {
        received.push(await text(stream));
        done();
      },
    });
    const server = smtp.listen(0, '127.0.0.1');
    await once(server, 'listening');
    await use({
      received,
      unknown,
      smtp: { url: `smtp://127.0.0.1:${server.address().port}`, from: 'site@example.org' },
    });
    await new Promise((resolve) => smtp.close(resolve));
  },

  async sender({ url, clock, mailbox }, use) {
    const app = await startApp(url, clock, undefined, { smtp: mailbox.smtp });
    await use(app);
    await app.guildhall.close();
  },
});

test('a code counts as sent once a server takes its mail, which can be sent again', async ({ sender, mailbox }) => {
  const { campaigns, mail } = sender;
  const given = createGiven(sender);
  const [reached, missed] = [await given.person({ language: 'es' }), await given.person()];
  const team = await given.team({ members: [reached, missed] });
  const { id } = await activeCampaign(sender, 2, { description: 'At the {door}' });
  const codeOf = async (person) => (await campaigns.heldBy(person.id)).rows[0];
  mailbox.unknown.add(missed.email);

  await campaigns.sendWave(null, id, { teamId: team.id });
  expect((await campaigns.get(id)).progress).toMatchObject({ granted: 2, sent: 0 });
  await mail.deliverDue();
  expect([await codeOf(reached), await codeOf(missed)]).toMatchObject([{ state: 'sent' }, { state: 'granted' }]);
  const letter = mailbox.received.find((each) => each.includes('para Tickets es:'));
  for (const part of [reached.email, (await codeOf(reached)).value, 'At the {door}']) expect(letter).toContain(part);

  mailbox.unknown.clear();
  await campaigns.resend(null, id, (await codeOf(missed)).id);
  await mail.deliverDue();
  expect((await campaigns.get(id)).progress).toMatchObject({ granted: 2, sent: 2 });
});

test('a wave spends no code on someone whom mail cannot reach, and says so', async ({ app, given, site }) => {
  const [jo, kit] = await app.people.enrol(null, [
    { name: 'Jo', householdEmail: 'family@example.org' },
    { name: 'Kit' },
  ]);
  const [{ id }, team] = [await activeCampaign(app, 2), await given.team({ members: [jo, kit] })];
  const form = await (await site.as(await given.admin())).open(`/campaigns/${id}/wave`);

  expect((await form.submit({ teamId: team.id })).notice).toMatch(/Granted 1 code.*1 member has no address/);
  const { rows } = await app.campaigns.listCodes(id, { state: 'granted' });
  expect(rows).toMatchObject([{ personId: jo.id }]);

  await app.people.setHousehold(null, jo.id, null);
  await expect(app.campaigns.resend(null, id, rows[0].id)).rejects.toThrow('campaign.holderUnreachable');
  await app.people.setHousehold(null, kit.id, 'family@example.org');
  expect(await app.campaigns.sendWave(null, id, { teamId: team.id })).toEqual({ granted: 1, unreachable: 0 });
});
