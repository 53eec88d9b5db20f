import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { connect, createJobQueue, listenForChanges, migrate } from '../src/kernel/index.ts';
import { connectBoss } from '../src/kernel/jobs/boss.ts';
import { startTlsServer } from './support/tls-server.ts';

let server = null;
beforeAll(async () => {
  server = await startTlsServer();
});
afterAll(() => server.stop());

const question = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()';
const outcomeOf = ([{ ssl }]) => (ssl ? 'encrypted' : 'plain');

async function byOurDriver(url) {
  const database = connect({ url });
  return database.builderFor('kernel').execute(question).then(outcomeOf).finally(database.close);
}

async function byTheQueuesDriver(url) {
  const db = (await connectBoss(url, {})).getDb();
  await db.open();
  return outcomeOf((await db.executeSql(question).finally(() => db.close())).rows);
}

const cases = [
  ['/either', 'encrypted'],
  ['/either?sslmode=disable', 'plain'],
  ['/secure?sslmode=disable', /no pg_hba.conf entry|28000/],
  ['/either?sslmode=allow', 'plain'],
  ['/secure?sslmode=allow', 'encrypted'],
  ['/either?sslmode=prefer', 'encrypted'],
  ['/plain?sslmode=prefer', 'plain'],
  ['/either?sslmode=prefer&sslrootcert=stranger.crt', 'plain'],
  ['/either?sslmode=require', 'encrypted'],
  ['/plain?sslmode=require', /no pg_hba.conf entry|28000/],
  ['localhost/either?sslmode=require&sslrootcert=root.crt', 'encrypted'],
  ['/either?sslmode=require&sslrootcert=missing.crt', 'encrypted'],
  ['/either?sslmode=require&sslrootcert=stranger.crt', /certificate/],
  ['localhost/either?sslmode=verify-ca&sslrootcert=root.crt', 'encrypted'],
  ['/either?sslmode=verify-ca&sslrootcert=stranger.crt', /certificate/],
  ['/either?sslmode=verify-ca&sslrootcert=missing.crt', /Cannot read .*missing.crt/],
  ['/either?sslmode=verify-ca', /certificate/],
  ['/either?sslmode=verify-full&sslrootcert=root.crt', 'encrypted'],
  ['localhost/either?sslmode=verify-full&sslrootcert=root.crt', /does not match|ALTNAME/],
  ['/either?sslmode=verify-full', /certificate/],
  ['/either?sslrootcert=system', /certificate/],
  ['/either?sslmode=require&sslrootcert=system', /needs sslmode=verify-full/],
  ['/certified?sslmode=require&sslcert=guildhall.crt&sslkey=guildhall.key', 'encrypted'],
  ['/either?sslmode=always', /sslmode must be one of/],
];

test.for(cases)('both drivers read %s as libpq does: %s', async ([short, expected]) => {
  for (const driver of [byOurDriver, byTheQueuesDriver]) {
    const outcome = await driver(server.urlOf(short)).catch((error) => `refused: ${(error.cause ?? error).message}`);
    expect(outcome, driver.name).toEqual(expected instanceof RegExp ? expect.stringMatching(expected) : expected);
  }
});

test('a server without TLS does for `prefer`, and not for `require`', async () => {
  expect(await byTheQueuesDriver(`${inject('serverUrl')}?sslmode=prefer`)).toBe('plain');
  await expect(migrate(`${inject('serverUrl')}?sslmode=require`)).rejects.toThrow('does not support SSL');
});

test('with `require` and a private certificate, migrations, jobs and notifications all work', async () => {
  const url = server.urlOf('/secure?sslmode=require');
  await migrate(url);
  const database = connect({ url });
  const happened = [];
  const jobs = createJobQueue(database, url, (error) => happened.push(error));
  jobs.handle({ name: 'trial' }, async () => happened.push('job'));
  await jobs.enqueue({ name: 'trial' }, [{}]);
  await jobs.start();
  const stop = listenForChanges(url)({ connected: () => happened.push('feed'), disconnected() {}, changed() {} });

  await expect.poll(() => happened.toSorted(), { timeout: 20_000 }).toEqual(['feed', 'job']);
  await Promise.all([stop(), jobs.stop()]).then(database.close);
});
