import { once } from 'node:events';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback. It refuses `refused@…` for good and `busy@…` for now. */
export async function startSmtp() {
  const received = [];
  const replies = { refused: 550, busy: 451 };
  let server = null;
  let port = 0;

  async function up() {
    server = new SMTPServer({
      authOptional: true,
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 100,
      onRcptTo({ address }, _session, done) {
        const responseCode = replies[address.split('@')[0]];
        done(responseCode && Object.assign(new Error('Not this one'), { responseCode }));
      },
      async onData(stream, { envelope }, done) {
        const mail = await PostalMime.parse(Buffer.concat(await stream.toArray()));
        received.push({
          ...mail,
          recipients: envelope.rcptTo.map(({ address }) => address),
          link: /https?:\/\/\S+/.exec(mail.text)?.[0],
        });
        done();
      },
    });
    await once(server.listen(port, '127.0.0.1'), 'listening');
    port = server.server.address().port;
  }

  await up();
  return { url: `smtp://127.0.0.1:${port}`, received, up, down: () => new Promise((resolve) => server.close(resolve)) };
}
