import { join } from 'node:path';
import { expect } from 'vitest';
import { wholeCommandLine } from '../../../../scripts/pins/command-line.ts';
import { backUpSampleSite } from '../../../../scripts/pins/sample-site.ts';
import { inScratchFolder } from '../../../../scripts/pins/scratch.ts';
import { test } from '../../../infrastructure/test/support/database.ts';

test('the next release can be pinned: every table has rows, and every flag a use', async ({ emptyUrl }) => {
  await wholeCommandLine();
  const { readings } = await inScratchFolder({}, (folder) => backUpSampleSite(emptyUrl, join(folder, 'backup.gz')));

  expect(readings.filter(({ result }) => result === null).map(({ call }) => call)).toEqual([]);
});
