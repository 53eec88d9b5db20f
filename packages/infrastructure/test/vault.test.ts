import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createVault } from '../src/kernel/index.ts';

test('processes that race to make the key all use one, which only its owner can read', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'guildhall-vault-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'secret.key');
  const sealed = await Promise.all(['a', 'b', 'c'].map((secret) => createVault({ file }).seal('here', secret)));

  expect(await Promise.all(sealed.map((each) => createVault({ file }).open('here', each)))).toEqual(['a', 'b', 'c']);
  expect([await readdir(folder), (await stat(file)).mode & 0o777]).toEqual([['secret.key'], 0o600]);
});

test('a secret opens only for its purpose, and only if it is whole', async () => {
  const vault = createVault(['k'.repeat(32)]);
  const sealed = await vault.seal('here', 'secret');

  expect([await vault.open('there', sealed), await vault.open('here', sealed.slice(0, -4))]).toEqual([
    undefined,
    undefined,
  ]);
});
