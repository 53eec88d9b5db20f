import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Vault } from '@guildhall/application/kernel';
import { RuleViolation } from '@guildhall/domain/kernel';
import { derive, seal, unseal } from './idempotency/sealing.ts';
import { generateSecret } from './secrets.ts';

/** The first key seals, and any of them opens. A `file` holds one key, and is made when a secret is first stored. */
export type SecretKeys = readonly string[] | { readonly file: string };

async function keyIn(file: string): Promise<string[]> {
  try {
    return (await readFile(file, 'utf8')).match(/\S+/g) ?? [];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}

/** A link appears whole and replaces nothing, so of two processes that make a key, both use the first one's. */
async function makeKeyIn(file: string): Promise<string[]> {
  const draft = `${file}.${generateSecret()}`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(draft, `${generateSecret()}\n`, { mode: 0o600, flush: true });
  try {
    await link(draft, file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    await rm(draft);
  }
  return keyIn(file);
}

export function createVault(source: SecretKeys = []): Vault {
  const keys = async (): Promise<readonly string[]> => ('file' in source ? keyIn(source.file) : source);
  return {
    async seal(purpose, secret) {
      const key = (await keys())[0] ?? ('file' in source ? (await makeKeyIn(source.file))[0] : undefined);
      if (!key) throw new RuleViolation('error.noSecretKey');
      return seal(derive(key, purpose), secret);
    },
    async open(purpose, sealed) {
      for (const key of await keys()) {
        try {
          return unseal(derive(key, purpose), sealed);
        } catch {
          // It was sealed under another key.
        }
      }
      return undefined;
    },
  };
}
