/** An id, a code or a number in an operation's path. */
export type Key = string | number;

export interface CallOptions {
  readonly signal?: AbortSignal;
}

export interface ChangeOptions extends CallOptions {
  /** A repeat with the same key has no second effect, and gets the first answer. */
  readonly idempotencyKey?: string;
}

export interface Page {
  readonly total: number;
  readonly rows: readonly unknown[];
}

/** An operation that answers a page at a time. */
export interface Listing<Arguments extends unknown[], Answer extends Page> {
  (...args: Arguments): Promise<Answer>;
  /** Every row from `offset` on. A page of `limit` rows is fetched only when the loop reaches it. */
  all(...args: Arguments): AsyncGenerator<Answer['rows'][number], void>;
}

export interface Endpoint {
  readonly method: string;
  readonly path: string;
  /** The arguments that come between the path's keys and the options. */
  readonly inputs: readonly ('body' | 'query')[];
  /** For a list: the most rows that a page can have. */
  readonly pageSize?: number;
}

export type Endpoints = Readonly<Record<string, Readonly<Record<string, Endpoint>>>>;
