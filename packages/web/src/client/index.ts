export { createClient } from './client.ts';
export * from './errors.ts';
export type { Client, Problem } from './generated.ts';
export type { CallOptions, ChangeOptions, Listing } from './operation.ts';
export type { ClientOptions } from './send.ts';
