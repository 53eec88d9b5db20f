import type { Stores } from '@guildhall/infrastructure/kernel';
import { Counter, collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import { createTimings, type Timed } from './timings.ts';

export interface Metrics {
  readonly timed: Timed;
  render(): Promise<string>;
}

export function createMetrics(stores: Stores): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const timings = createTimings();
  collectDefaultMetrics({ register: registry });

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

  return {
    timed: timings.timed,

    async render() {
      reads.reset();
      for (const { table, hits, misses, size, warm } of stores.status()) {
        reads.inc({ table, result: 'hit' }, hits);
        reads.inc({ table, result: 'miss' }, misses);
        sizes.set({ table }, size);
        warmth.set({ table }, Number(warm));
      }
      return `${await registry.metrics()}\n${timings.render()}`;
    },
  };
}
