import { randomInt } from 'node:crypto';
import type { Captcha } from '@guildhall/application/identity';
import { type Challenge, createChallenge, type Solution, verifySolution } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';

/** What the widget sends: JSON in base64. */
function read(text: string): { challenge?: Challenge; solution?: Solution } | undefined {
  try {
    return JSON.parse(Buffer.from(text, 'base64').toString());
  } catch {
    return undefined;
  }
}

/** Proof of work, made and checked here: a second or so on a phone, and one key derivation for us. */
export const altcha: Captcha = {
  async create(id, key) {
    const work = { algorithm: 'PBKDF2/SHA-256', cost: 2000, counter: randomInt(500, 1500) };
    return { ...(await createChallenge({ ...work, deriveKey, hmacSignatureSecret: key, data: { id } })) };
  },

  idOf(text) {
    const id = read(text)?.challenge?.parameters?.data?.id;
    return typeof id === 'string' ? id : undefined;
  },

  async verify(text, key) {
    const { challenge, solution } = read(text) ?? {};
    if (!challenge || !solution) return false;
    return verifySolution({ challenge, solution, deriveKey, hmacSignatureSecret: key }).then(
      ({ verified }) => verified,
      () => false,
    );
  },
};
