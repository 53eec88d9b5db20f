import { once } from 'node:events';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback. It refuses `refused@…` for good and `busy@…` for now. */
export async function startSmtp() {
  const received = [];
  const replies = { refused: 550, busy: 451 };
  /** By stage, the reply that everything gets for now: `{ data: '550 5.4.5 Quota' }`. */
  const refusals = {};
  const refusalAt = (stage) =>
    refusals[stage] &&
    Object.assign(new Error(refusals[stage].slice(4)), { responseCode: Number.parseInt(refusals[stage], 10) });
  let server = null;
  let port = 0;
  const seen = { connections: 0, passwords: [] };

  async function up() {
    server = new SMTPServer({
      authOptional: true,
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 100,
      allowInsecureAuth: true,
      onConnect(_session, done) {
        seen.connections++;
        done();
      },
      onAuth({ username, password }, _session, done) {
        seen.passwords.push(password);
        done(refusalAt('auth'), { user: username });
      },
      onMailFrom: (_sender, _session, done) => done(refusalAt('from')),
      onRcptTo({ address }, _session, done) {
        if (refusals.to || refusals[address]) return done(refusalAt('to') ?? refusalAt(address));
        const responseCode = replies[address.split('@')[0]];
        done(responseCode && Object.assign(new Error('Not this one'), { responseCode }));
      },
      async onData(stream, { envelope }, done) {
        const chunks = await stream.toArray().catch(() => undefined);
        // The sender was killed in the middle of it.
        if (!chunks) return;
        const mail = await PostalMime.parse(Buffer.concat(chunks));
        if (refusals.data) return done(refusalAt('data'));
        received.push({
          ...mail,
          recipients: envelope.rcptTo.map(({ address }) => address),
          link: /https?:\/\/\S+/.exec(mail.text)?.[0],
        });
        seen.onMail?.();
        done();
      },
    });
    await once(server.listen(port, '127.0.0.1'), 'listening');
    server.on('error', (error) => {
      if (error.code !== 'ECONNRESET' && error.code !== 'EPIPE') throw error;
    });
    port = server.server.address().port;
  }

  await up();
  return {
    url: `smtp://127.0.0.1:${port}`,
    received,
    refusals,
    seen,
    up,
    down: () => new Promise((resolve) => server.close(resolve)),
  };
}
