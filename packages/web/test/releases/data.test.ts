import { migrate, restore } from '@guildhall/infrastructure/kernel';
import { composeGuildhall } from '@guildhall/web/main';
import { describe, expect } from 'vitest';
import { readingBreaks } from '../../../../scripts/pins/readings.ts';
import { pinnedReleases } from '../../../../scripts/pins/release.ts';
import { rowBreaks, tablesIn } from '../../../../scripts/pins/rows.ts';
import { test, withClient } from '../../../infrastructure/test/support/database.ts';

async function breaksIn(url, { backup, read }) {
  const readings = read('readings.json.gz');
  const { services, close } = composeGuildhall({ url, clock: { now: () => readings.at } });
  return [...(await rowBreaks(backup, url)), ...(await readingBreaks(readings, services).finally(close))];
}

describe.for(pinnedReleases())('the site of $version', (release) => {
  test('has data in every table that its migrations made', () => {
    const tables = [...tablesIn(release.backup)];
    expect(tables.filter(([, { rows }]) => rows.length === 0)).toEqual([]);
    const schemasOf = (names) => new Set(names.map((name) => name.split(/[./]/)[0]));
    expect(schemasOf(tables.map(([name]) => name))).toEqual(schemasOf(Object.keys(release.read('migrations.json'))));
  });

  test('reads back whole, row by row and through the services, and a loss is caught', async ({ emptyUrl }) => {
    await restore(emptyUrl, release.backup);
    await migrate(emptyUrl);
    expect(await breaksIn(emptyUrl, release)).toEqual([]);

    await withClient(emptyUrl, (sql) =>
      sql.unsafe(`update organisation.settings set name = 'Other';
        delete from identity.attempts;
        alter table spreadsheets.uploads drop column reach;
        drop table kernel.idempotency_keys`),
    );
    expect((await breaksIn(emptyUrl, release)).toSorted()).toEqual([
      expect.stringMatching(/^identity.attempts has lost or changed/),
      'kernel.idempotency_keys is gone',
      'organisation.get.name was "Sample Club", and is "Other"',
      'organisation.settings has lost or changed 1 of 1 rows',
      'spreadsheets.uploads.reach is gone',
    ]);
  });
});
