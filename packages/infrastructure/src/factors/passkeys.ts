import type { Passkeys } from '@guildhall/application/factors';

const library = () => import('@simplewebauthn/server');

/** The library throws at any answer that does not hold. */
const orNothing = <Result>(work: Promise<Result>): Promise<Result | undefined> => work.catch(() => undefined);

const isToken = (value: unknown): value is string => typeof value === 'string' && /^[\w-]{1,1400}$/.test(value);

export const passkeys: Passkeys = {
  creationOptions: async ({ name, hostname }, user, knownKeyIds) => ({
    ...(await (
      await library()
    ).generateRegistrationOptions({
      rpName: name,
      rpID: hostname,
      userID: new TextEncoder().encode(user.id),
      userName: user.email,
      userDisplayName: user.name,
      excludeCredentials: knownKeyIds.map((id) => ({ id })),
      authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
    })),
  }),

  requestOptions: async ({ hostname }) => ({
    ...(await (await library()).generateAuthenticationOptions({ rpID: hostname, userVerification: 'required' })),
  }),

  claimsOf(answer) {
    try {
      const { id: keyId, response } = JSON.parse(answer);
      const { challenge } = JSON.parse(Buffer.from(response.clientDataJSON, 'base64url').toString());
      return isToken(keyId) && isToken(challenge) ? { keyId, challenge } : undefined;
    } catch {
      return undefined;
    }
  },

  async register({ origin, hostname }, answer, expectedChallenge) {
    const { verifyRegistrationResponse } = await library();
    const result = await orNothing(
      verifyRegistrationResponse({
        response: JSON.parse(answer),
        expectedChallenge,
        expectedOrigin: origin,
        expectedRPID: hostname,
      }),
    );
    if (!result?.verified) return undefined;
    const { id, publicKey, counter } = result.registrationInfo.credential;
    return { keyId: id, material: Buffer.from(publicKey).toString('base64url'), counter };
  },

  async verify({ origin, hostname }, answer, expectedChallenge, { keyId, material, counter }) {
    const { verifyAuthenticationResponse } = await library();
    const result = await orNothing(
      verifyAuthenticationResponse({
        response: JSON.parse(answer),
        expectedChallenge,
        expectedOrigin: origin,
        expectedRPID: hostname,
        credential: { id: keyId ?? '', publicKey: new Uint8Array(Buffer.from(material, 'base64url')), counter },
      }),
    );
    return result?.verified ? result.authenticationInfo.newCounter : undefined;
  },
};
