import { type Clock, createEvents, type Idempotency } from '@guildhall/application/kernel';
import {
  connect,
  createIdempotency,
  createJobQueue,
  createStores,
  type Database,
  type DatabaseOptions,
  type JobQueue,
  newId,
  type Stores,
  systemClock,
} from '@guildhall/infrastructure/kernel';
import { createMetrics, type Metrics } from './metrics.ts';
import { composeServices, type Services, type Surroundings } from './services.ts';

export interface GuildhallOptions extends DatabaseOptions, Partial<Surroundings> {
  readonly clock?: Clock;
  /** Hears of faults in the background, from which Guildhall recovers by itself. */
  readonly onFault?: (error: unknown) => void;
}

/** One instance, with no web server. */
export interface Guildhall {
  readonly services: Services;
  readonly database: Database;
  /** Cold until they are started, which a short-lived program need not do. */
  readonly stores: Stores;
  /** Until it is started, this instance enqueues jobs and leaves them to others. */
  readonly jobs: JobQueue;
  readonly clock: Clock;
  readonly idempotency: Idempotency;
  readonly metrics: Metrics;
  close(): Promise<void>;
}

/** Composes all services on a database that has been migrated. */
export function composeGuildhall(options: GuildhallOptions): Guildhall {
  const { clock = systemClock, onFault = () => {}, baseUrl = () => new URL('http://127.0.0.1:3000'), smtp } = options;
  const database = connect(options);
  const stores = createStores(database, onFault);
  const jobs = createJobQueue(database, options.url, onFault);
  const metrics = createMetrics(stores);
  const idempotency = createIdempotency(database, clock);
  const kernel = { clock, newId, unitOfWork: database.unitOfWork, events: createEvents(), jobs };
  const services = composeServices(kernel, { database, stores }, metrics.timed, { smtp, baseUrl });
  jobs.every('idempotency-sweep', 60, idempotency.sweep);
  return {
    services,
    database,
    stores,
    jobs,
    clock,
    idempotency,
    metrics,
    close: () => jobs.stop().then(stores.stop).then(database.close),
  };
}
