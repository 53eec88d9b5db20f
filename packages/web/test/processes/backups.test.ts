import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateIdentity, identityToRecipient } from 'age-encryption';
import { expect } from 'vitest';
import { test } from '../support/processes.ts';

test('an encrypted backup restores with its key, and without it says why and changes nothing', async ({
  guildhall,
  folder,
  emptyUrl,
}) => {
  const [right, wrong] = [await generateIdentity(), await generateIdentity()];
  for (const [name, key] of Object.entries({ right, wrong }))
    writeFileSync(join(folder, name), `# a comment\n${key}\n`);
  const settings = { BACKUP_RECIPIENTS: await identityToRecipient(right) };
  const token = await guildhall.adminToken();
  const site = await guildhall.serve(settings);
  const file = join(guildhall.dataDirectory, 'backups', (await site.api(token, 'POST /backups')).body.name);
  writeFileSync(join(folder, 'cut'), readFileSync(file).subarray(0, -20));
  const restore = (...args) => guildhall.run(['restore', ...args], { DATABASE_URL: emptyUrl });

  for (const [args, cause] of [
    [[file], 'it is encrypted'],
    [[file, '--identity', 'wrong'], 'that key does not open it'],
    [[file, '--identity', 'lost'], 'lost cannot be read'],
    [['cut', '--identity', 'right'], 'damaged or incomplete'],
  ])
    expect(await restore(...args)).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });

  expect((await guildhall.run(['verify', file, '--identity', 'right'])).stdout).toMatch(/restores: [\d,]+ rows/);
  expect((await restore(file, '--identity', 'right')).code).toBe(0);
  expect((await guildhall.run(['export', 'people'], { DATABASE_URL: emptyUrl })).stdout).toContain('admin@example.org');

  const examine = (more) => guildhall.run(['doctor'], { BASE_URL: site.url, ...more });
  expect(await examine()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^good +Hours since the last backup: 0/m),
  });
  expect(await examine({ BACKUP_DIR: join(folder, 'cut/under') })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('ENOTDIR'),
  });
  await site.stop('SIGTERM');
  expect(await examine()).toMatchObject({ code: 1, stdout: expect.stringContaining('does not answer from here') });
});
