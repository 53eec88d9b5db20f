import { randomInt } from 'node:crypto';
import type { Codes } from '@guildhall/application/factors';
import { digest } from '../kernel/secrets.ts';

/** No two of these look alike. Sixteen of them hold 79 bits. */
const alphabet = 'abcdefghjkmnpqrstuvwxyz23456789';
const fourLetters = (): string => Array.from({ length: 4 }, () => alphabet[randomInt(alphabet.length)]).join('');

const periodSeconds = 30;

/** SHA-1, six digits and thirty seconds, which every authenticator app knows. */
export const codes: Codes = {
  newSecret: async () => new (await import('otpauth')).Secret({ size: 20 }).base32,
  uriOf: async (secret, issuer, label) => new (await import('otpauth')).TOTP({ secret, issuer, label }).toString(),

  async stepOf(secret, token, now) {
    const { TOTP } = await import('otpauth');
    const timestamp = Date.parse(now);
    const offset = /^\d{6}$/.test(token) ? new TOTP({ secret }).validate({ token, timestamp, window: 1 }) : null;
    return offset === null ? undefined : Math.floor(timestamp / 1000 / periodSeconds) + offset;
  },

  newRecoveryCode: () => Array.from({ length: 4 }, fourLetters).join('-'),
  digest: (code) => digest(code.toLowerCase().replaceAll('-', '')),
};
