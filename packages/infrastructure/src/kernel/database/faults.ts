import { Unavailable } from '@guildhall/application/kernel';
import { StaleVersion } from '@guildhall/domain/kernel';
import { PostgresError } from 'postgres';

/** The transaction is certain to have been rolled back, and may well succeed if it runs again. */
export class TransientFault extends Unavailable {
  constructor(cause: string) {
    super('error.unavailable', cause);
  }
}

/** Another transaction saved the row between this one's read and its write. Running again reads the newer row. */
export class LostRace extends StaleVersion {}

/** A statement was refused. Unlike the driver's error it quotes no values, so it is safe to log. */
export class StatementError extends Error {
  readonly code: string;
  readonly constraint: string | undefined;

  constructor(error: PostgresError, statement: string) {
    const quotesNoValues = /^(23|42|P0)/.test(error.code);
    super(`SQLSTATE ${error.code}${quotesNoValues ? ` (${error.message})` : ''} in: ${statement}`);
    this.code = error.code;
    this.constraint = error.constraint_name;
  }
}

const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

export function isConnectionLoss(error: unknown): boolean {
  return error instanceof PostgresError
    ? /^(08|57P|25P03|53300)/.test(error.code)
    : /^(CONNECT|E[A-Z_]+$|TLS_HANDSHAKE|CANCEL_UNANSWERED)/.test(codeOf(error));
}

export function translateFault(error: unknown, statement: string): unknown {
  const code = codeOf(error);
  if (code === '40001' || code === '40P01' || isConnectionLoss(error)) return new TransientFault(code);
  if (['QUEUE_TIMEOUT', 'QUERY_TIMEOUT', '57014'].includes(code)) return new Unavailable('error.unavailable', code);
  return error instanceof PostgresError ? new StatementError(error, statement) : error;
}
