import { type RecordChange, recordsChanged } from '@guildhall/application/contracts/audit';
import { type Clock, createEvents, type Idempotency } from '@guildhall/application/kernel';
import {
  connect,
  createIdempotency,
  createJobQueue,
  createStores,
  createVault,
  type Database,
  type DatabaseOptions,
  type JobQueue,
  listenForChanges,
  migrate,
  newId,
  type SecretKeys,
  type Stores,
  systemClock,
} from '@guildhall/infrastructure/kernel';
import { type Composition, compose } from './compose.ts';
import type { Domain, PagesServed, ServicesOf, Surroundings } from './domain.ts';
import { createMetrics, type Metrics } from './metrics.ts';
import { migrationsOf, type Services, type StandardDomain, withStandard } from './standard.ts';

export interface GuildhallOptions<Own extends Domain = never> extends DatabaseOptions, Partial<Surroundings> {
  /** Domains of your own, beside the standard ones. */
  readonly domains?: readonly Own[] & NoInfer<PagesServed<StandardDomain | Own>>;
  /** Features to keep off, whatever an Admin chooses. */
  readonly off?: readonly string[];
  readonly clock?: Clock;
  /** What stored secrets are encrypted under. Every instance needs the same. Without it, none can be stored. */
  readonly secretKeys?: SecretKeys;
  /** Hears of faults in the background, from which Guildhall recovers by itself. */
  readonly onFault?: (error: unknown) => void;
}

/** One instance, with no web server. */
export interface Guildhall<Own extends Domain = never> {
  readonly services: Services & ServicesOf<Own>;
  readonly database: Database;
  /** Cold until they are started, which a short-lived program need not do. */
  readonly stores: Stores;
  /** Until it is started, this instance enqueues jobs and leaves them to others. */
  readonly jobs: JobQueue;
  readonly clock: Clock;
  readonly idempotency: Idempotency;
  readonly metrics: Metrics;
  /** What the site is made from. */
  readonly composition: Omit<Composition, 'services'>;
  /**
   * Hears of each change that this instance makes, once it is committed: the events that webhooks carry, of every
   * kind. What the listener throws goes to `onFault`.
   */
  onChange(listener: (change: RecordChange) => unknown): void;
  close(): Promise<void>;
}

/** Composes all services on a database that has been migrated, and starts nothing. */
export function composeGuildhall<Own extends Domain = never>(options: GuildhallOptions<Own>): Guildhall<Own> {
  const {
    clock = systemClock,
    onFault = () => {},
    baseUrl = () => new URL('http://127.0.0.1:3000'),
    smtp,
    stripeUrl,
    off = [],
  } = options;
  const database = connect(options);
  const stores = createStores(database, onFault);
  const jobs = createJobQueue(database, options.url, onFault);
  const metrics = createMetrics(stores);
  const idempotency = createIdempotency(database, clock);
  const kernel = { clock, newId, unitOfWork: database.unitOfWork, events: createEvents(), jobs };
  const vault = createVault(options.secretKeys);
  const { url, backups, installation } = options;
  const ground = {
    url,
    backups,
    installation,
    privateWebhooks: options.privateWebhooks,
    kernel,
    database,
    stores,
    vault,
    smtp,
    stripeUrl,
    baseUrl,
    google: options.google,
    timed: metrics.timed,
    off,
  };
  const { services, ...composition } = compose(withStandard(options.domains), ground);
  jobs.every('idempotency-sweep', 60, idempotency.sweep);
  return {
    services: services as Guildhall<Own>['services'],
    composition,
    database,
    stores,
    jobs,
    clock,
    idempotency,
    metrics,
    onChange: (listener) =>
      kernel.events.subscribe(recordsChanged, async (changes) =>
        database.onceCommitted(() => {
          for (const change of changes) void Promise.resolve(change).then(listener).catch(onFault);
        }),
      ),
    close: () => jobs.stop().then(stores.stop).then(database.close),
  };
}

/** Migrates, composes, loads reference data, and starts the stores and the jobs. `close` ends it all. */
export async function openGuildhall<Own extends Domain = never>(
  options: GuildhallOptions<Own>,
): Promise<Guildhall<Own>> {
  const guildhall = composeGuildhall(options);
  try {
    await migrate(options.url, migrationsOf(options.domains));
    await guildhall.composition.prepare();
    await Promise.all([guildhall.stores.start(listenForChanges(options.url)), guildhall.jobs.start()]);
    return guildhall;
  } catch (error) {
    await guildhall.close();
    throw error;
  }
}
