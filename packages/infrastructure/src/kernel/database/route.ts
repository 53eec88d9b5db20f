import { PostgresError } from 'postgres';
import { OperatorError } from '../operator-error.ts';
import { openClient, type Route } from './client.ts';
import { readTls } from './tls.ts';

/** Connects once, to learn whether TLS is to be used and whether a pooler stands between. All clients then agree. */
export async function findRoute(address: string): Promise<Route> {
  const { url, choices } = readTls(address);
  const refusals: unknown[] = [];
  for (const tls of choices) {
    // Until it is known that there is no pooler, ask for nothing that one would refuse.
    const client = openClient({ url, tls, isPooled: true }, { max: 1, fetch_types: false, query_timeout: 10 });
    try {
      const answer = await client.unsafe('select pg_backend_pid() as pid');
      // A pooler greets its clients with a process id that it makes up.
      return { url, tls, isPooled: answer[0]?.pid !== answer.state.pid };
    } catch (error) {
      if (!isRefusalOfChoice(error)) throw error;
      refusals.push(error);
    } finally {
      await client.end({ timeout: 1 });
    }
  }
  throw refusals.find((error) => codeOf(error) !== 'SSL_NOT_SUPPORTED') ?? refusals[0];
}

/** The same for a command, which can only tell its operator. */
export function expectRoute(address: string): Promise<Route> {
  return findRoute(address).catch((error: Error) => {
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(`Cannot use PostgreSQL at ${new URL(address).host}: ${error.message || codeOf(error)}`);
  });
}

const codeOf = (error: unknown): string => String((error as { code?: unknown }).code);

/** A server that is merely away says nothing about TLS, and must not make us settle for a plain connection. */
function isRefusalOfChoice(error: unknown): boolean {
  return error instanceof PostgresError
    ? /^(28|08P01)/.test(error.code)
    : /SSL|TLS|CERT|SIGNATURE|ISSUER|CRL/.test(codeOf(error));
}
