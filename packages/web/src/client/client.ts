import { type Call, callOf } from './call.ts';
import { type Client, endpoints } from './generated.ts';
import type { Endpoint, Page } from './operation.ts';
import { type ClientOptions, send } from './send.ts';

/** Calls the API as one would call the services: `client.tasks.create({ title })`. */
export function createClient(options: ClientOptions): Client {
  const client = mapValues(endpoints, (domain) => mapValues(domain, (endpoint) => methodOf(options, endpoint)));
  // The type and the table are written from one document.
  return client as unknown as Client;
}

function methodOf(options: ClientOptions, endpoint: Endpoint): object {
  const method = async (...args: unknown[]): Promise<unknown> => send(options, callOf(endpoint, args));
  const { pageSize } = endpoint;
  if (!pageSize) return method;
  return Object.assign(method, { all: (...args: unknown[]) => rowsOf(options, callOf(endpoint, args), pageSize) });
}

async function* rowsOf(options: ClientOptions, call: Call, pageSize: number): AsyncGenerator<unknown, void> {
  const limit = Number(call.query?.limit ?? pageSize);
  for (let offset = Number(call.query?.offset ?? 0); ; offset += limit) {
    const { total, rows } = (await send(options, { ...call, query: { ...call.query, limit, offset } })) as Page;
    yield* rows;
    // `countUpTo` cuts the total short, so after a full page there may always be another.
    if (rows.length < limit && offset + limit >= total) return;
  }
}

function mapValues<From, To>(record: Readonly<Record<string, From>>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}
