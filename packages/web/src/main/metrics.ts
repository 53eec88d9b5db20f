import type { Stores } from '@guildhall/infrastructure/kernel';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

/** The one timing decorator. It fits any service, since all their methods are asynchronous. */
export type Timed = <Service extends object>(name: string, service: Service) => Service;

export interface Metrics {
  readonly timed: Timed;
  render(): Promise<string>;
}

export function createMetrics(stores: Stores): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  const durations = new Histogram({
    name: 'guildhall_service_call_seconds',
    help: 'How long calls to services take.',
    labelNames: ['service', 'method', 'outcome'],
    buckets: [0.0001, 0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
    registers,
  });
  const reads = new Counter({
    name: 'guildhall_store_reads_total',
    help: 'Reads outside a unit of work, by whether the store (hit) or the database (miss) answered.',
    labelNames: ['table', 'result'],
    registers,
  });
  const sizes = new Gauge({
    name: 'guildhall_store_entities',
    help: 'Entities in each store.',
    labelNames: ['table'],
    registers,
  });
  const warmth = new Gauge({
    name: 'guildhall_store_warm',
    help: '1 while a store answers reads.',
    labelNames: ['table'],
    registers,
  });

  function timeMethod(service: string, method: string, call: (...args: unknown[]) => Promise<unknown>): typeof call {
    const [ok, failed] = [durations.labels(service, method, 'ok'), durations.labels(service, method, 'failed')];
    return async (...args) => {
      const start = performance.now();
      let outcome = failed;
      try {
        const result = await call(...args);
        outcome = ok;
        return result;
      } finally {
        outcome.observe((performance.now() - start) / 1000);
      }
    };
  }

  return {
    timed: (name, service) =>
      Object.fromEntries(
        Object.entries(service).map(([method, call]) => [method, timeMethod(name, method, call)]),
      ) as typeof service,

    render() {
      reads.reset();
      for (const { table, hits, misses, size, warm } of stores.status()) {
        reads.inc({ table, result: 'hit' }, hits);
        reads.inc({ table, result: 'miss' }, misses);
        sizes.set({ table }, size);
        warmth.set({ table }, Number(warm));
      }
      return registry.metrics();
    },
  };
}
