import type { Client, OpenId } from '@guildhall/application/sso';
import { RuleViolation } from '@guildhall/domain/kernel';
import type * as Library from 'openid-client';

const timeoutSeconds = 10;

async function withProvider<Result>(
  { issuer, clientId, clientSecret }: Client,
  work: (library: typeof Library, configuration: Library.Configuration) => Promise<Result>,
): Promise<Result> {
  const library = await import('openid-client');
  // The contract lets plain HTTP through for the loopback address alone.
  const execute = issuer.startsWith('http:') ? [library.allowInsecureRequests] : [];
  // Basic is the standard's default, but providers disagree on how a secret is escaped in it.
  const authenticate: Library.ClientAuth = (server, ...rest) =>
    (server.token_endpoint_auth_methods_supported?.includes('client_secret_post')
      ? library.ClientSecretPost
      : library.ClientSecretBasic)(clientSecret)(server, ...rest);
  try {
    const options = { execute, timeout: timeoutSeconds };
    return await work(library, await library.discovery(new URL(issuer), clientId, undefined, authenticate, options));
  } catch (thrown) {
    const { error, message } = thrown as { error?: string; message: string };
    throw new RuleViolation('sso.failed', {
      params: { cause: /^\w{1,40}$/.test(error ?? '') ? (error as string) : message },
    });
  }
}

export const openId: OpenId = {
  discover: (client) => withProvider(client, async () => {}),

  authorize: (client, redirectUri, maxAge) =>
    withProvider(client, async (library, configuration) => {
      const [state, nonce, verifier] = [library.randomState(), library.randomNonce(), library.randomPKCECodeVerifier()];
      const { href } = library.buildAuthorizationUrl(configuration, {
        redirect_uri: redirectUri,
        scope: 'openid email',
        state,
        nonce,
        code_challenge: await library.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
        ...(maxAge && { max_age: String(maxAge) }),
      });
      return { url: href, checks: { state, nonce, verifier, maxAge } };
    }),

  claimsFrom: (client, returnUrl, { state, nonce, verifier, maxAge }) =>
    withProvider(client, async (library, configuration) => {
      const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier, maxAge };
      const tokens = await library.authorizationCodeGrant(configuration, new URL(returnUrl), checks);
      const token = tokens.claims() as Library.IDToken;
      const isElsewhere = !token.email && configuration.serverMetadata().userinfo_endpoint;
      const told = isElsewhere ? await library.fetchUserInfo(configuration, tokens.access_token, token.sub) : token;
      const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
      return {
        subject: token.sub,
        email: textOf(told.email),
        isVerified: told.email_verified === true,
        hostedDomain: textOf(told.hd),
      };
    }),
};
