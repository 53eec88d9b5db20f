import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { onTestFinished, vi } from 'vitest';

export const client = { clientId: 'guildhall', clientSecret: 'a sample secret & more' };

/** A real provider on loopback. `accounts` has the claims of each subject, and whoever is named at `visit` is let in. */
export async function startProvider(accounts) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${server.address().port}`;
  // It warns that its keys and its memory are not for production.
  const warnings = vi.spyOn(console, 'warn').mockReturnValue();
  onTestFinished(() => warnings.mockRestore());
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: client.clientId,
        client_secret: client.clientSecret,
        redirect_uris: ['http://127.0.0.1:3000/sign-in/provider/return'],
      },
    ],
    claims: { email: ['email', 'email_verified'] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
  });
  const handle = provider.callback();
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return handle(request, response);
    const accountId = request.headers['x-subject'];
    if (!accountId) return provider.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new provider.Grant({ accountId, clientId: client.clientId });
    grant.addOIDCScope('openid email');
    return provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });

  /** Follows the provider's redirects, and gives the path on the site at which they end. */
  async function visit(start, subject = '') {
    const jar = new Map();
    let url = new URL(start);
    while (url.origin === issuer) {
      const headers = { cookie: [...jar.values()].join('; '), 'x-subject': subject };
      const answer = await fetch(url, { headers, redirect: 'manual' });
      if (!answer.headers.has('location')) throw new Error(await answer.text());
      for (const cookie of answer.headers.getSetCookie()) jar.set(cookie.split('=')[0], cookie.split(';')[0]);
      url = new URL(answer.headers.get('location'), issuer);
    }
    return url.pathname + url.search;
  }
  return { issuer, visit };
}
