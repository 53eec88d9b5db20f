import { type Clock, createEvents, type Idempotency } from '@guildhall/application/kernel';
import {
  connect,
  createIdempotency,
  createStores,
  type Database,
  type DatabaseOptions,
  newId,
  type Stores,
  systemClock,
} from '@guildhall/infrastructure/kernel';
import { createMetrics, type Metrics } from './metrics.ts';
import { composeServices, type Services } from './services.ts';

export interface GuildhallOptions extends DatabaseOptions {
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
  readonly clock: Clock;
  readonly idempotency: Idempotency;
  readonly metrics: Metrics;
  /** Removes what has expired. Any number of instances may do so at any time. */
  sweep(): Promise<void>;
  close(): Promise<void>;
}

/** Composes all services on a database that has been migrated. */
export function composeGuildhall({ clock = systemClock, onFault = () => {}, ...options }: GuildhallOptions): Guildhall {
  const database = connect(options);
  const stores = createStores(database, onFault);
  const metrics = createMetrics(stores);
  const idempotency = createIdempotency(database, clock);
  const kernel = { clock, newId, unitOfWork: database.unitOfWork, events: createEvents() };
  const services = composeServices(kernel, { database, stores }, metrics.timed);
  return {
    services,
    database,
    stores,
    clock,
    idempotency,
    metrics,
    sweep: () => services.identity.sweep().then(idempotency.sweep),
    close: () => stores.stop().then(database.close),
  };
}
