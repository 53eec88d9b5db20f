import type { Id } from '@guildhall/domain/kernel';
import type { ActorId } from './ports.ts';

/** Names what one domain's sample data offers to those that build on it. Contracts export these. */
export interface SampleType<Made> {
  readonly name: string;
  /** Never set. It exists so that the compiler can match values to names. */
  readonly made?: Made;
}

/** One run of adding sample data. */
export interface Sampling {
  readonly actorId: ActorId;
  readonly scale: number;
  offer<Made>(type: SampleType<Made>, made: NoInfer<Made>): void;
  /** What a domain that this one uses has offered. */
  take<Made>(type: SampleType<Made>): Made;
}

/** A domain's sample data. It goes through the services, so it obeys every rule and has a history. */
export type Samples = (sampling: Sampling) => Promise<void>;

/** Tells sample records from people's own, in every domain, so that none needs code to remove them. */
export interface SampleKeeper {
  /** Whatever gets its id during `work` is a sample. */
  marking<Result>(work: () => Promise<Result>): Promise<Result>;
  isSample(id: Id): boolean;
  /** Spares `chosen`, and whatever the records that stay need, and gives their ids. Call it outside any unit of work. */
  purge(chosen: readonly Id[]): Promise<readonly Id[]>;
}

export function startSampling(actorId: ActorId, scale: number): Sampling {
  const offered = new Map<string, unknown>();
  return {
    actorId,
    scale,
    offer: ({ name }, made) => void offered.set(name, made),
    take<Made>({ name }: SampleType<Made>): Made {
      if (!offered.has(name)) throw new Error(`No sample data has offered ${name} yet`);
      return offered.get(name) as Made;
    },
  };
}

/** Cycles through a list, so that sample data is varied and yet the same on every run. */
export function pick<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined) throw new RangeError('There is nothing to pick from');
  return item;
}

/** Like `pick`, in an order that shows no pattern. */
export function scatter<Item>(items: readonly Item[], index: number): Item {
  const mixed = Math.imul(index + items.length, 0x9e3779b1);
  return pick(items, Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 13);
}
