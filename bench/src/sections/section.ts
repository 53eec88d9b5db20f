import type { Options } from '../options.ts';
import type { Cluster } from '../rig/cluster.ts';
import type { Dataset } from '../rig/dataset.ts';

export interface Context {
  readonly cluster: Cluster;
  readonly dataset: Dataset;
  readonly options: Options;
}

/** Measures one thing at one size, on its own copy of the data, and prints its table. */
export type Section = (context: Context) => Promise<void>;
