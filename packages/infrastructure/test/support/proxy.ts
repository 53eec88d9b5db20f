import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands between a client and the tests' own PostgreSQL, to break connections at chosen moments. */
export async function startProxy(url) {
  const target = new URL(url);
  const links = new Set();
  let trap = null;
  let dropsNotifications = false;

  const server = createServer((client) => {
    const upstream = connect(Number(target.port), '127.0.0.1');
    const link = { frozen: false, isListener: false, cut: () => [client, upstream].map((socket) => socket.destroy()) };
    let cutAtAnswer = false;
    links.add(link);
    client.on('data', (data) => {
      link.isListener ||= data.includes('guildhall-listener');
      if (trap && data.includes(trap.text)) {
        const { when } = trap;
        trap = null;
        if (when === 'before') return link.cut();
        cutAtAnswer = true;
      }
      if (!link.frozen) upstream.write(data);
    });
    upstream.on('data', (data) => {
      if (cutAtAnswer) link.cut();
      else if (!link.frozen && !(dropsNotifications && link.isListener && data[0] === 'A'.charCodeAt(0)))
        client.write(data);
    });
    for (const socket of [client, upstream]) socket.on('error', link.cut).on('close', link.cut);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const proxied = new URL(url);
  proxied.port = server.address().port;
  return {
    url: proxied.href,
    /** Cuts the next connection that sends `text`: before the server gets it, or after, losing only the answer. */
    cut(when, text) {
      trap = { when, text };
    },
    /** Drops all that the listening connections send or are sent, without closing them. */
    freezeListeners() {
      for (const link of links) link.frozen ||= link.isListener;
    },
    /** Statements are still answered. */
    dropNotifications(drops) {
      dropsNotifications = drops;
    },
    close() {
      for (const link of links) link.cut();
      server.close();
    },
  };
}
