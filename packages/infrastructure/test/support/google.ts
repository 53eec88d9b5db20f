import { generateKeyPairSync, verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { administrator, createState, Refused, serviceAccount } from './google-state.ts';

export { administrator, serviceAccount };

const keys = generateKeyPairSync('rsa', { modulusLength: 2048 });

export function keyFile(fields) {
  const file = {
    type: 'service_account',
    client_email: serviceAccount,
    private_key: keys.privateKey.export({ type: 'pkcs8', format: 'pem' }),
    ...fields,
  };
  return { name: 'key.json', content: Buffer.from(JSON.stringify(file)).toString('base64') };
}

const errorOf = ({ status, reason, message }) => [status, { error: { code: status, message, errors: [{ reason }] } }];

/** Each is given the real answer to call for, and returns what is sent. Undefined sends nothing. */
export const faults = {
  throttled: () => errorOf(new Refused(403, 'userRateLimitExceeded')),
  tooMany: () => errorOf(new Refused(429, 'rateLimitExceeded')),
  broken: () => errorOf(new Refused(503, 'backendError')),
  silent: () => undefined,
  empty: () => [200, ''],
  blank: () => [200, {}],
  /** It is done, and then the connection drops. */
  lost: (answer, response) => void (answer() && response.destroy()),
  /** It is done twice, or a page leads back to the start. */
  repeated(answer) {
    const [status, body] = answer() && answer();
    return [status, body?.nextPageToken ? { ...body, nextPageToken: '0' } : body];
  },
};

export const refusing = (status, reason, message) => () => errorOf(new Refused(status, reason, message));

/** Google's token endpoint and its APIs, on a loopback port. Set `fault` to choose one of `faults` for a request. */
export async function startGoogle(now) {
  const { state, routes } = createState(now);
  const google = Object.assign(state, { requests: [], undelegated: new Set(), fault: () => undefined });

  function token(body) {
    const [header, claims, signature] = new URLSearchParams(body).get('assertion').split('.');
    const { iss, sub, scope } = JSON.parse(Buffer.from(claims, 'base64url'));
    const name = scope.replace('https://www.googleapis.com/auth/', '');
    const isSigned = verify(
      'sha256',
      Buffer.from(`${header}.${claims}`),
      keys.publicKey,
      Buffer.from(signature, 'base64url'),
    );
    if (!isSigned || iss !== serviceAccount) return [400, { error: 'invalid_grant' }];
    const mayAct = name.startsWith('drive')
      ? sub === undefined
      : sub === administrator && !google.undelegated.has(name);
    return mayAct ? [200, { access_token: name, expires_in: 3600 }] : [401, { error: 'unauthorized_client' }];
  }

  function answer(route, url, headers, body) {
    if (route === 'POST /token') return token(body);
    for (const [pattern, handle] of Object.entries(routes[headers.authorization?.slice('Bearer '.length)] ?? {})) {
      const parts = new RegExp(`^${pattern.replaceAll('*', '([^/]+)')}$`).exec(route)?.slice(1);
      if (!parts) continue;
      try {
        const result = handle(parts, Object.fromEntries(url.searchParams), body && JSON.parse(body));
        return [result === undefined ? 204 : 200, result];
      } catch (error) {
        if (error instanceof Refused) return errorOf(error);
        throw error;
      }
    }
    return errorOf(new Refused(403, 'insufficientPermissions'));
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const route = `${request.method} ${decodeURIComponent(url.pathname)}`;
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    google.requests.push(route);
    const real = () => answer(route, url, request.headers, body);
    const fault = await google.fault(route, url.searchParams.get('pageToken'));
    const [status, sent] = (fault ? fault(real, response) : real()) ?? [];
    if (status) response.writeHead(status, { 'content-type': 'application/json' }).end(sent && JSON.stringify(sent));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(google, {
    url: `http://127.0.0.1:${server.address().port}`,
    /** The requests that could change something, since this was last asked. */
    takeWrites: () => google.requests.splice(0).filter((route) => !/^GET|token$|:query$/.test(route)),
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  });
}
