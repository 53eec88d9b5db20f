import { Forbidden, TooManyAttempts, Unavailable } from '@guildhall/application/kernel';
import {
  ExpectedError,
  InvalidInput,
  type Issue,
  type MessageParams,
  NotFound,
  RuleViolation,
  StaleVersion,
} from '@guildhall/domain/kernel';
import { SwitchedOff, Unauthenticated } from './access.ts';
import { maximumBodyBytes } from './limits.ts';

/** What may be said of a failure. The API writes it as problem details, and pages as a message. */
export interface Problem {
  readonly status: number;
  readonly code: string;
  readonly params?: MessageParams;
  readonly issues: readonly Issue[];
  readonly retryAfterSeconds?: number;
}

const statuses: readonly (readonly [new (...args: never[]) => ExpectedError, number])[] = [
  [Unauthenticated, 401],
  [Forbidden, 403],
  [NotFound, 404],
  [SwitchedOff, 404],
  [RuleViolation, 409],
  [StaleVersion, 409],
  [InvalidInput, 422],
  [TooManyAttempts, 429],
  [Unavailable, 503],
];

const frameworkCodes: Readonly<Record<string, string>> = {
  FST_ERR_CTP_BODY_TOO_LARGE: 'error.bodyTooLarge',
  FST_ERR_CTP_INVALID_MEDIA_TYPE: 'error.mediaType',
  FST_ERR_CTP_INVALID_JSON_BODY: 'error.badJson',
  FST_CSRF_INVALID_TOKEN: 'error.formExpired',
  FST_CSRF_MISSING_SECRET: 'error.formExpired',
};

export function problemOf(error: unknown): Problem {
  if (error instanceof ExpectedError) {
    const { code, params } = error;
    const status = statuses.find(([kind]) => error instanceof kind)?.[1] ?? 400;
    return { status, code, params, issues: issuesOf(error), retryAfterSeconds: retryAfter(error) };
  }
  const { statusCode = 500, code = '' } = (error ?? {}) as { statusCode?: number; code?: string };
  if (statusCode < 400 || statusCode >= 500) return { status: 500, code: 'error.unexpected', issues: [] };
  const params = { kilobytes: maximumBodyBytes / 1024 };
  return { status: statusCode, code: frameworkCodes[code] ?? 'error.badRequest', params, issues: [] };
}

function issuesOf(error: ExpectedError): readonly Issue[] {
  if (error instanceof InvalidInput) return error.issues;
  return error instanceof RuleViolation && error.field
    ? [{ field: error.field, code: error.code, params: error.params }]
    : [];
}

function retryAfter(error: ExpectedError): number | undefined {
  if (error instanceof TooManyAttempts) return error.retryAfterSeconds;
  return error instanceof Unavailable ? 2 : undefined;
}
