import type { Id, Versioned } from '../kernel/index.ts';

/** The value for each condition, by its name. A person must meet all of them. */
export type Criteria = Readonly<Record<string, string>>;

/** A saved filter. Whom it holds is worked out at each use, for whoever uses it. */
export interface Segment extends Versioned {
  readonly id: Id;
  readonly name: string;
  readonly criteria: Criteria;
}
