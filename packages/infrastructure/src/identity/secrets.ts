import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import type { Secrets } from '@guildhall/application/identity';
import { digest, generateSecret } from '../kernel/secrets.ts';

export interface ScryptCost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

/** 16 MiB a hash, so that a burst of sign-ins fits a small server, with five passes to make up for it. */
const standardCost: ScryptCost = { N: 2 ** 14, r: 8, p: 5 };

function derive(password: string, salt: string, cost: ScryptCost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Normalised, because one keyboard sends "é" as one character and another as two.
    scrypt(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 2 ** 28 }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** A password's hash records its cost, so the cost can rise without locking anyone out. */
export function createSecrets(cost: ScryptCost = standardCost): Secrets {
  async function hashPassword(password: string): Promise<string> {
    const salt = randomBytes(16).toString('base64url');
    return ['scrypt', cost.N, cost.r, cost.p, salt, (await derive(password, salt, cost)).toString('base64url')].join(
      '$',
    );
  }

  return {
    generate: generateSecret,
    digest,
    hashPassword,

    async verifyPassword(password, stored) {
      if (!stored) return hashPassword(password).then(() => false);
      const [, N, r, p, salt = '', key = ''] = stored.split('$');
      const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
      return timingSafeEqual(derived, Buffer.from(key, 'base64url'));
    },
  };
}
